/**
 * Replays a journal's changes on a model, and finds the moments at which an effect comes on. Start
 * at {@code JournalReplay}.
 */
@NullMarked
package org.culprit.formats.internal.replay;

import org.jspecify.annotations.NullMarked;
