# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Packages of any Debian suite and architecture, fetched through a private apt
# state so that the host's is left as it is. Source lib.sh first.

host_suite() {
	sed -n 's/^VERSION_CODENAME=//p' /etc/os-release
}

# mirror LABEL: where the host gets "Debian" or "Debian-Security" from.
mirror() {
	# shellcheck disable=SC2016 # apt expands the field
	apt-get indextargets --format '$(REPO_URI)' "Label: $1" | sed -n 1p
}

# apt_sources SUITE: sources.list lines for a suite and its security updates.
apt_sources() {
	local key='[signed-by=/usr/share/keyrings/debian-archive-keyring.gpg]'
	local main security

	main=$(mirror Debian)
	security=$(mirror Debian-Security)
	[ -n "$main" ] || die "apt knows no Debian mirror; run 'apt-get update'"

	echo "deb $key $main ${1%-backports} main"
	if [[ $1 == *-backports ]]; then
		echo "deb $key $main $1 main"
	elif [ -n "$security" ]; then
		echo "deb $key $security $1-security main"
	fi
}

# use_apt SUITE ARCH: point this shell's apt commands at that archive.
use_apt() {
	local state=$CACHE/apt/$1-$2 sources

	unset APT_CONFIG
	sources=$(apt_sources "$1")
	mkdir -p "$state"/{lists/partial,cache/archives/partial,empty}
	echo "$sources" >"$state/sources.list"
	: >"$state/status"
	cat >"$state/apt.conf" <<-END
		APT::Architecture "$2";
		APT::Architectures { "$2"; };
		APT::Install-Recommends "false";
		APT::Sandbox::User "$(id -un)";
		Acquire::Languages "none";
		Acquire::Retries "3";
		Dir::State "$state";
		Dir::State::status "$state/status";
		Dir::Cache "$state/cache";
		Dir::Etc::SourceList "$state/sources.list";
		Dir::Etc::SourceParts "$state/empty";
		Dir::Etc::PreferencesParts "$state/empty";
	END
	export APT_CONFIG=$state/apt.conf
	(lock "apt-$1-$2" && apt-get -qq update >&2)
}

# depends PACKAGE PATTERN: the first dependency whose name matches.
depends() {
	local found

	found=$(apt-cache depends "$1" | sed -n 's/^ *|\?Depends: //p' |
		grep -E "$2" | sed -n 1p) ||
		die "Debian's $1 is missing, or needs nothing like $2"
	echo "$found"
}

# newest PATTERN: of the kernel's packages whose names match, the last by version.
newest() {
	apt-cache pkgnames linux- | grep -E "$1" | sort -V | tail -n 1 ||
		die "Debian has no package like $1"
}

# newest_headers SERIES FLAVOUR: not by way of a meta package, which after each
# update names a package that has gone, until the new kernel has been signed.
newest_headers() {
	newest "^linux-headers-$1[.+][0-9a-z.+]*(-[0-9]+)?-$2\$"
}

# unpack DIR PACKAGE...: download packages and put their files under DIR.
unpack() {
	local into=$1 debs deb

	shift
	mkdir -p "$into"
	debs=$(mktemp -d "$into/debs.XXXXXX")
	(cd "$debs" && apt-get -qq download "$@" >&2)
	for deb in "$debs"/*.deb; do
		dpkg-deb --fsys-tarfile "$deb" |
			tar -x --keep-directory-symlink -C "$into"
	done
	rm -r "$debs"
}
