/** Building, solving and timing runs on one core, and turning them into rows. */
@Internal
package mdspm.sweep.worker;

import mdspm.Internal;
