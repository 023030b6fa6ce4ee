// SPDX-License-Identifier: GPL-2.0
/*
 * monolcd-sim/starve takes "N START END". Of the writer's calls from code
 * between those addresses that allocate, the Nth then has its first allocation
 * fail. "0" ends that, and gives ENOENT if there was no Nth.
 *
 * The kernel's own fail-nth would also reach error paths deep in the DRM core,
 * some of which oops.
 */

#include <linux/debugfs.h>
#include <linux/kprobes.h>
#include <linux/module.h>
#include <linux/stacktrace.h>
#include <linux/uaccess.h>

#include "sim.h"

static struct task_struct *victim;
static unsigned long start, end, last_caller;
static unsigned int calls_left;
static struct kprobe probe;

/* A sum of the stack's addresses within the range; 0 if it has none. */
static unsigned long caller(void)
{
	unsigned long trace[48], sum = 0;
	unsigned int i, depth = 0;

#ifdef CONFIG_STACKTRACE
	depth = stack_trace_save(trace, ARRAY_SIZE(trace), 0);
#endif
	for (i = 0; i < depth; i++)
		if (trace[i] >= start && trace[i] < end && !within_module(trace[i], THIS_MODULE))
			sum += trace[i];

	return sum;
}

static int on_allocation(struct kprobe *unused, struct pt_regs *regs)
{
	unsigned long from;

	if (current != victim || !calls_left)
		return 0;

	from = caller();
	if (!from || from == last_caller)
		return 0;

	last_caller = from;
	if (--calls_left)
		return 0;

	regs_set_return_value(regs, -ENOMEM);
	instruction_pointer_set(regs, procedure_link_pointer(regs));

	return 1;
}

static ssize_t starve_write(struct file *file, const char __user *buf, size_t len, loff_t *pos)
{
	char order[64] = "";
	int ret;

	if (len >= sizeof(order) || copy_from_user(order, buf, len))
		return -EINVAL;

	if (victim) {
		unregister_kprobe(&probe);
		victim = NULL;
		return calls_left ? -ENOENT : len;
	}

	if (sscanf(order, "%u %lx %lx", &calls_left, &start, &end) != 3)
		return -EINVAL;

	last_caller = 0;
	probe = (struct kprobe){ .symbol_name = "should_failslab", .pre_handler = on_allocation };
	ret = register_kprobe(&probe);
	if (ret)
		return ret;

	victim = current;

	return len;
}

const struct file_operations sim_starve_fops = { .owner = THIS_MODULE, .write = starve_write };
