// SPDX-License-Identifier: GPL-2.0
/*
 * The time on an infinitely fast CPU. An emulated one is so slow that it would
 * meet every pulse width by accident, so only busy-waits and sleeps count here.
 * A kernel without kprobes, as the benchmark's is, gets plain time.
 */

#include <linux/kprobes.h>
#include <linux/ktime.h>
#include <linux/math64.h>
#include <linux/sched.h>

#include <asm/arch_timer.h>

#include "sim.h"

static atomic64_t spun_ns, slept_ns;

/* A wait of N ticks can begin just before the first of them. */
static int count_delay(struct kprobe *probe, struct pt_regs *regs)
{
	u64 ticks = regs_get_kernel_argument(regs, 0);

	if (ticks)
		atomic64_add(div_u64((ticks - 1) * NSEC_PER_SEC, arch_timer_get_cntfrq()),
			     &spun_ns);

	return 0;
}

static struct kprobe delay_probe = {
	.symbol_name = "__delay",
	.pre_handler = count_delay,
};

/* A short sleep may be over before this slow CPU gets to switch tasks. */
static int count_sleep(struct kprobe *probe, struct pt_regs *regs)
{
	atomic64_add(regs_get_kernel_argument(regs, 0) * NSEC_PER_USEC, &slept_ns);

	return 0;
}

static struct kprobe sleep_probe = {
	.symbol_name = "usleep_range_state",
	.pre_handler = count_sleep,
};

static struct kprobe *probes[] = { &delay_probe, &sleep_probe };

/* All the busy-waiting that the kernel has done. */
u64 sim_spun_ns(void)
{
	return atomic64_read(&spun_ns);
}

u64 sim_clock_read(struct sim_clock *clock)
{
	u64 real = ktime_get_ns(), waited = sim_spun_ns() + atomic64_read(&slept_ns);

	if (IS_ENABLED(CONFIG_KPROBES) && clock->task == current->pid &&
	    clock->sleeps == current->nvcsw)
		clock->now += waited - clock->waited;
	else
		clock->now += real - clock->real;

	clock->real = real;
	clock->waited = waited;
	clock->task = current->pid;
	clock->sleeps = current->nvcsw;

	return clock->now;
}

int sim_clock_init(void)
{
	return IS_ENABLED(CONFIG_KPROBES) ? register_kprobes(probes, ARRAY_SIZE(probes)) : 0;
}

void sim_clock_exit(void)
{
	unregister_kprobes(probes, ARRAY_SIZE(probes));
}
