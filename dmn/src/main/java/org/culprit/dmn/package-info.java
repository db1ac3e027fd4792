/**
 * Explains the decisions of DMN files. Start at {@link org.culprit.dmn.DmnModel}.
 *
 * @since 0.4.0
 */
package org.culprit.dmn;
