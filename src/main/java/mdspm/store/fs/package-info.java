/** Users' files, reached through Hadoop's FileSystem. */
@mdspm.Internal
package mdspm.store.fs;
