/** Keys, lists and ranges in YAML, with every fault traced to its line. */
@mdspm.Internal
package mdspm.job.yaml;
