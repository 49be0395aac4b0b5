/** Design points and what is built on them, all in standard normal space. Internal to betaframe. */
@NullMarked
package org.betaframe.reliability.form;

import org.jspecify.annotations.NullMarked;
