#!/bin/sh
# Makes the start-up archive for bin/covbridge, and the list of formats beside it. Each appears
# whole or not at all.
#
#   make-archive.sh JAVA JAR ARCHIVE now|background|own-session

java=$1 jar=$2 archive=$3 mode=$4
case $java in /*) ;; *) java=$PWD/$java ;; esac
case $archive in /*) ;; *) archive=$PWD/$archive ;; esac
cache=${archive%/*}
lock=$cache/lock
unset JAVA_TOOL_OPTIONS JDK_JAVA_OPTIONS _JAVA_OPTIONS

# Let go of the caller's folder and pipes. Only bash can close a descriptor above 9.
cd / || exit
for open in /dev/fd/*; do
  case ${open##*/} in
    [012] | 255 | *[!0-9]*) ;;
    ?) eval "exec ${open##*/}>&-" ;;
    *) [ -z "${BASH_VERSION:-}" ] || eval "exec ${open##*/}>&-" ;;
  esac
done

# Linux shares the processors between sessions first, so the session needs a low priority too.
[ "$mode" = own-session ] && [ -w /proc/self/autogroup ] && echo 19 >/proc/self/autogroup

# The lock holds the process id of its owner. It is stale if that was killed, or after ten minutes.
take_lock() {
  if [ -e "$lock" ]; then
    { read -r owner <"$lock" && ! kill -0 "$owner"; } || [ -n "$(find "$lock" -mmin +10)" ] || return
    rm -f "$lock"
  fi
  (set -C && echo $$ >"$lock")
}

until take_lock; do
  [ "$mode" = now ] && [ -e "$lock" ] && [ -w "$cache" ] || exit
  sleep 1
done
work=
trap 'rm -rf "$work"; read -r owner <"$lock" && [ "$owner" = $$ ] && rm -f "$lock"' EXIT
trap exit HUP INT TERM
[ -e "$archive" ] && exit

# Even at a low priority the work would slow the short commands that often follow the first.
[ "$mode" = now ] || sleep 3

rm -rf "$cache"/training.??????
find "$cache" -name '*.jsa*' -mtime +30 -exec rm -f {} +
work=$(mktemp -d "$cache/training.XXXXXX") || exit
set -- "$java" -XX:+UseSerialGC -XX:-UsePerfData "-XX:ErrorFile=$work/crash" -cp "$jar"
"$@" -XX:TieredStopAtLevel=1 "-Djava.io.tmpdir=$work" "-XX:DumpLoadedClassList=$work/classes" \
  "-Dcovbridge.formats=$work/formats" dev.covbridge.cli.CdsTrainingRun "$work" &&
  "$@" -Xshare:dump "-XX:SharedClassListFile=$work/classes" "-XX:SharedArchiveFile=$work/archive" &&
  mv -f "$work/formats" "$archive.formats" &&
  mv -f "$work/archive" "$archive"
status=$?

# An empty archive records a failure, so that not every run tries again. Being killed is none.
if [ "$status" -ne 0 ] && [ "$status" -le 128 ] && [ -d "$work" ]; then
  : >>"$archive"
fi
