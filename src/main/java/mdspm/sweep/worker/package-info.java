/** Building, solving and timing runs on one core, and turning them into rows. */
@mdspm.Internal
package mdspm.sweep.worker;
