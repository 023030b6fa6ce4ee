// SPDX-License-Identifier: GPL-2.0
/*
 * The guest's init: makes the system calls that guest.py asks for.
 *
 * It talks through semihosting, to two pipes on the host. That needs no driver,
 * and under -icount the guest's time stands still while the host thinks.
 */

#define _GNU_SOURCE
#include <errno.h>
#include <stdint.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

/*
 * As in guest.py: each request's bytes come first, and then the stash. It lies
 * above the first gigabyte, in which the heap may begin anywhere.
 */
#define SCRATCH		((char *)0x100000000)
#define SCRATCH_SIZE	(16 << 20)

enum { SEMI_OPEN = 1, SEMI_WRITE = 5, SEMI_READ = 6, SEMI_EXIT = 0x18 };
enum { SEMI_MODE_READ = 1, SEMI_MODE_WRITE = 5 };
enum { CALL_COPY = -1, CALL_SHELL = -2 };

/*
 * With a period, a child repeats the call that often, in microseconds, until its
 * device goes, and the result is its PID. With a negative out_len, the result is
 * the length.
 */
struct request {
	long call;
	long args[6];
	long period;
	long in_len;
	long out_len;
};

static long semihost(long operation, long a, long b, long c)
{
	long block[] = { a, b, c };

	__asm__ __volatile__("mov x0, %0; mov x1, %1; hlt #0xf000; mov %0, x0"
			     : "+r"(operation) : "r"(block) : "x0", "x1", "memory");

	return operation;
}

static long open_pipe(const char *name, long mode)
{
	return semihost(SEMI_OPEN, (long)name, mode, strlen(name));
}

/* QEMU takes no page faults for us, so each page must be present, and ours alone. */
static void move(long operation, long pipe, void *buffer, long len)
{
	char *at, *end = (char *)buffer + len;

	for (at = buffer; at < end; at += 4096 - (long)at % 4096)
		__asm__ __volatile__("ldrb w9, [%0]; strb w9, [%0]" : : "r"(at) : "x9", "memory");

	while (len) {
		long left = semihost(operation, pipe, (long)(end - len), len);

		/* The host has gone. */
		if (left < 0 || left >= len)
			semihost(SEMI_EXIT, 0, 0, 0);
		len = left;
	}
}

static long perform(const struct request *request)
{
	const long *args = request->args;
	long result = 0;

	switch (request->call) {
	case CALL_COPY:
		memcpy((void *)args[0], (void *)args[1], args[2]);
		break;
	case CALL_SHELL:
		result = fork();
		if (!result) {
			setsid();
			close_range(3, ~0U, 0);
			execl("/bin/busybox", "sh", "-c", (char *)args[0], NULL);
			_exit(127);
		}
		break;
	default:
		result = syscall(request->call, args[0], args[1], args[2], args[3], args[4],
				 args[5]);
	}

	return result == -1 ? -errno : result;
}

static long repeat(const struct request *request)
{
	long pid = fork();

	while (!pid) {
		if (perform(request) == -ENODEV)
			pause();
		usleep(request->period);
	}

	return pid < 0 ? -errno : pid;
}

int main(void)
{
	long in = open_pipe("requests", SEMI_MODE_READ);
	long out = open_pipe("replies", SEMI_MODE_WRITE);

	if (mmap(SCRATCH, SCRATCH_SIZE, PROT_READ | PROT_WRITE,
		 MAP_PRIVATE | MAP_ANONYMOUS | MAP_FIXED_NOREPLACE, -1, 0) != SCRATCH)
		return 1;

	for (;;) {
		struct request request = {};
		long result;

		move(SEMI_READ, in, &request, sizeof(request));
		move(SEMI_READ, in, SCRATCH, request.in_len);
		result = request.period ? repeat(&request) : perform(&request);
		move(SEMI_WRITE, out, &result, sizeof(result));
		if (request.out_len < 0)
			request.out_len = result > 0 ? result : 0;
		move(SEMI_WRITE, out, SCRATCH, request.out_len);
	}
}
