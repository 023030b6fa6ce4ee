# SPDX-License-Identifier: GPL-2.0
"""A Debian root that stands in for a board."""

import re

from commands import attempt, run

# The mounts vanish with their namespace, however the command ends.
ENTER = """mount -t proc proc "$0/proc"
mount --rbind /dev "$0/dev"
for headers in "$0"/../linux-headers-*; do
    mount --bind -o ro "$headers" "$0/usr/src/${headers##*/}"
done
exec chroot "$0" env -i HOME=/root PATH=/usr/sbin:/usr/bin INITRD=No \\
    sh -ec "$1"
"""

# Records that apt, dpkg, depmod and DKMS keep for themselves
BOOKKEEPING = re.compile(
    r"/var/(log|cache|lib/apt|lib/dpkg)/(?!info/monolcd)|/var/lib/dkms/mok\.|"
    r"/usr/lib/modules/[^/]+/modules\.")

# Each board's boot configuration, its overlays' folder, and their source
BOARDS = {
    "pi": ("/boot/firmware/config.txt", "/boot/firmware/overlays",
           "raspberrypi"),
    "older-pi": ("/boot/config.txt", "/boot/overlays", "raspberrypi"),
    "beaglebone": ("/boot/uEnv.txt", "/lib/firmware", "beaglebone"),
}


class System:
    def __init__(self, root):
        self.root = root

    def __truediv__(self, path):
        return self.root / path.lstrip("/")

    def _command(self, script):
        return "unshare", "--mount", "sh", "-ec", ENTER, self.root, script

    def attempt(self, script):
        return attempt(*self._command(script))

    def run(self, script):
        return run(*self._command(script))

    def put_kernels_away(self):
        """Hides the kernels in /kernels, for add_headers().

        The headers, most of the root's files, move out of the way of fork().
        """
        for headers in list((self / "/usr/src").glob("linux-headers-*")):
            headers.rename(self.root.with_name(headers.name))
            headers.mkdir()
        self.run("mkdir /kernels; mv /lib/modules/* /kernels\n"
                 "rm -rf /boot/config-* /kernels/*/kernel")

    def fork(self, name):
        """A copy that shares its files: replace them, and edit none."""
        run("cp", "-al", self.root, self.root.with_name(name))
        return System(self.root.with_name(name))

    def become(self, board):
        config, folder, _ = BOARDS[board]
        self.run(f"mkdir -p {folder}; echo stock >{folder}/stock.dtbo\n"
                 f"echo '# mine' >{config}")

    def state(self):
        """Each path, and a file's size and time."""
        text = run("find", self.root, "-type", "d", "-printf", "/%P\n",
                   "-o", "-printf", "/%P %s %T@\n")
        return {line for line in text.splitlines()
                if not BOOKKEEPING.match(line)}

    def changes_since(self, state):
        return sorted(self.state() ^ state)

    def add_headers(self, flavour):
        """Brings the "stock" or the "cloud" headers; gives their release."""
        release, = (path.name for path in (self / "kernels").iterdir()
                    if ("cloud" in path.name) == (flavour == "cloud"))
        self.run(f"cp -al /kernels/{release} /lib/modules")
        return release

    def kernel_hooks(self, event, release):
        """Runs what a kernel's package does, which fails if they fail."""
        return self.run(f"run-parts --report --exit-on-error --arg={release} "
                        f"/etc/kernel/{event}.d")

    def modules(self, release):
        folder = self / f"/lib/modules/{release}/updates"
        return {path.name.split(".")[0] for path in folder.rglob("*.ko*")}
