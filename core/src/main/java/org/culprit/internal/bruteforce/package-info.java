/** The definitions, tried literally by evaluation. Not API. */
@NullMarked
package org.culprit.internal.bruteforce;

import org.jspecify.annotations.NullMarked;
