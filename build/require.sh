#!/bin/sh
# Makes sure that a tool for the tests is here: require.sh chromium|node. Where it can, it installs Debian's package.
set -eu

have() { command -v "$1" >/dev/null; }

case "$1" in
chromium)
	packages="chromium fonts-liberation fonts-dejavu-core"
	advice="Install Chromium or Chrome, or set CHROME to its path."
	present() { [ -n "${CHROME:-}" ] || have chromium || have chromium-browser || have google-chrome || [ -d "/Applications/Google Chrome.app" ]; }
	;;
node)
	packages="nodejs npm"
	advice="Install Node.js 18 or later, with npm."
	present() { have node && have npm; }
	;;
esac

if ! present && have apt-get; then
	sudo=""
	[ "$(id -u)" = 0 ] || sudo="sudo -n"
	echo "Installing $packages" >&2
	{ $sudo apt-get update -qq && $sudo env DEBIAN_FRONTEND=noninteractive apt-get install -qq --no-install-recommends $packages >/dev/null; } || true
fi

if ! present; then
	echo "The tests need $1. $advice On Debian: apt-get install $packages" >&2
	exit 1
fi
