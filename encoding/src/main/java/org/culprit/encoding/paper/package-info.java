/** The SAT strategies of Ibrahim, Rehwald and Pretschner (arXiv:1904.13101). Not API. */
@NullMarked
package org.culprit.encoding.paper;

import org.jspecify.annotations.NullMarked;
