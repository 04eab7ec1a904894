/** Keys, lists and ranges in YAML, with every fault traced to its line. */
@Internal
package mdspm.job.yaml;

import mdspm.Internal;
