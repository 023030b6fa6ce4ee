/* SPDX-License-Identifier: GPL-2.0 */
#ifndef MONOLCD_PIPE_H
#define MONOLCD_PIPE_H

struct device;
struct monolcd_panel;
struct monolcd_pipe;

int devm_monolcd_pipe_register(struct device *dev, struct monolcd_panel *panel);
int monolcd_pipe_redraw(struct monolcd_pipe *pipe);
int monolcd_pipe_suspend(struct monolcd_pipe *pipe);
int monolcd_pipe_resume(struct monolcd_pipe *pipe);

#endif
