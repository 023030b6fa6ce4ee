# SPDX-License-Identifier: GPL-2.0
"""What a guest boots: a kernel from the cache, and an initramfs made here."""

import dataclasses
import lzma
import os
import shutil
import subprocess
from pathlib import Path
from typing import Dict, Iterable, List, Mapping, Optional, Sequence, Union

TOP = Path(__file__).resolve().parents[2]
BUILD = TOP / "build"
CROSS_GCC = "aarch64-linux-gnu-gcc"


class Failed(Exception):
    """A host command has failed, and has said why."""


@dataclasses.dataclass(frozen=True)
class Image:
    kernel: Path
    initramfs: Path


def output(*command: Union[str, Path], **env: str) -> str:
    """Runs a host command, which may be in an sbin, and gives its output."""
    env = {**os.environ, "PATH": os.environ["PATH"] + ":/usr/sbin:/sbin",
           **env}
    done = subprocess.run(command, env=env, text=True, stdout=subprocess.PIPE)
    if done.returncode:
        raise Failed(f"{Path(command[0]).name} failed; its output is above")
    return done.stdout.strip()


def kernel(flavour: str, series: str = "6.12", arch: str = "arm64") -> Path:
    """The folder of one of scripts/kernel/get.sh's kernels."""
    return Path(output(TOP / "scripts/kernel/get.sh", flavour, series, arch))


def packages(*names: str, arch: str = "arm64") -> Path:
    """A folder with Debian's packages, and those that they need."""
    return Path(output(TOP / "scripts/packages.sh", *names, ARCH=arch))


def build(kernel_dir: Path, out: Path, *make_args: str,
          source: Path = TOP, harness: bool = True,
          arch: str = "arm64") -> List[Path]:
    """Builds the drivers, and the test-only modules, and lists them."""
    output(TOP / "scripts/kernel/build-modules.sh", kernel_dir, out,
           *make_args, HARNESS="1" * harness, SOURCE=str(source), ARCH=arch)
    return sorted(out.rglob("*.ko"))


def _install_modules(root: Path, kernel_dir: Path, ours: Iterable[Path],
                     theirs: Iterable[str]) -> None:
    """Installs our modules, and the kernel's that they or the caller need."""
    offered: Dict[str, Path] = {
        path.name.split(".")[0].replace("-", "_"): path
        for path in [*(kernel_dir / "modules").rglob("*.ko*"), *ours]}
    todo = [*theirs, *(path.stem for path in ours)]
    release = output("modinfo", "-F", "vermagic", offered[todo[-1]]).split()[0]
    folder = root / "lib/modules" / release
    folder.mkdir(parents=True, exist_ok=True)

    while todo:
        name = todo.pop().replace("-", "_")
        path = offered.pop(name, None)
        if path:
            data = path.read_bytes()
            (folder / f"{name}.ko").write_bytes(
                lzma.decompress(data) if path.suffix == ".xz" else data)
            todo += output("modinfo", "-F", "depends", path).split(",")

    for name in "order", "builtin", "builtin.modinfo":
        (folder / f"modules.{name}").touch()
    output("depmod", "-b", root, release)


def make(kernel_dir: Path, modules: Sequence[Path], out: Path,
         kernel_modules: Iterable[str] = (),
         files: Optional[Mapping[str, Path]] = None,
         arch: str = "arm64") -> Image:
    """Makes an image in OUT with the agent, busybox and the modules.

    FILES maps further paths in the guest to files or folders here. An
    /init among them takes the place of the agent, which is for arm64 alone.
    """
    root = out / "root"
    shutil.rmtree(root, ignore_errors=True)
    root.mkdir(parents=True)

    for name, source in (files or {}).items():
        target = root / name.lstrip("/")
        target.parent.mkdir(parents=True, exist_ok=True)
        if source.is_dir():
            shutil.copytree(source, target, symlinks=True, dirs_exist_ok=True)
        else:
            shutil.copy(source, target)

    for name in "bin", "dev", "proc", "sys", "tmp":
        (root / name).mkdir(exist_ok=True)
    busybox = packages("busybox-static", arch=arch) / "bin/busybox"
    shutil.copy(busybox, root / "bin")
    if "/init" not in (files or {}):
        output(CROSS_GCC, "-static", "-O2", "-Wall", "-Wextra", "-Werror",
               "-o", root / "init", Path(__file__).with_name("agent.c"))
    _install_modules(root, kernel_dir, modules, kernel_modules)

    output("sh", "-c", 'cd "$0" && find . | '
           "cpio --quiet -o -H newc -R 0:0 >../initramfs", root)
    return Image(kernel_dir / "Image", out / "initramfs")
