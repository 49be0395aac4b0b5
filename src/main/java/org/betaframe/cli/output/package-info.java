/** Results as text, JSON, CSV, Graphviz, VTK and HTML. */
@NullMarked
package org.betaframe.cli.output;

import org.jspecify.annotations.NullMarked;
