/** Users' files, reached through Hadoop's FileSystem. */
@Internal
package mdspm.store.fs;

import mdspm.Internal;
