# Sourced by the other scripts: goes to the project's root, and finds or installs uv.
# shellcheck shell=bash
cd "$(dirname "${BASH_SOURCE[0]}")/.." || exit 1
export SPOTPLAN_CACHE="${SPOTPLAN_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/spotplan}"

fail() {
    echo "error: $*" >&2
    exit 1
}

need_uv() {
    UV=$(command -v uv || true)
    [ -n "$UV" ] && return
    UV=$PWD/.tools/uv/bin/uv
    [ -x "$UV" ] && return
    echo "Installing uv into .tools" >&2
    { python3 -m venv .tools/uv && .tools/uv/bin/python -m pip install --quiet uv; } >&2 ||
        fail "uv is needed. Install it, or Python 3 with venv and pip (Debian: python3-venv)."
}
