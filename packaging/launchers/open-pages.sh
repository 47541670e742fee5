#!/bin/sh
# Opens a survey's pages in the browser: the folder that is named, or ambientvib-survey in the home folder.
[ $# -gt 0 ] || set -- "$HOME/ambientvib-survey"
exec "$(dirname "$(readlink -f "$0")")/ambientvib" serve --open "$@"
