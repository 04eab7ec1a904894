/* Preloaded, this makes every CPU clock of a process tick each 10 ms, as some sandboxes' do. */
#define _GNU_SOURCE
#include <sys/syscall.h>
#include <time.h>
#include <unistd.h>

int clock_gettime(clockid_t clock, struct timespec *time) {
  int status = (int)syscall(SYS_clock_gettime, clock, time);
  if (status == 0 && (clock < 0 || clock == CLOCK_THREAD_CPUTIME_ID)) {
    time->tv_nsec -= time->tv_nsec % 10000000;
  }
  return status;
}
