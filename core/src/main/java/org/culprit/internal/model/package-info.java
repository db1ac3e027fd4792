/**
 * The inside of a model and of a context, and the translation between their names and nodes. Not
 * API.
 */
@NullMarked
package org.culprit.internal.model;

import org.jspecify.annotations.NullMarked;
