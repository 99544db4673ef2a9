package org.numtower;

import org.numtower.json.JacksonBindings;

/** Bears Jackson's annotations for every number. They are kept off {@link Numeric} so that they can be left out. */
@JacksonBindings
interface JacksonBound {}
