#!/bin/sh
# Written by --cli.install. It finds its application by its own place, so the whole prefix may be moved.
# JAVA_HOME chooses the Java. JAVA_OPTS holds its options, parted by blanks.
# The variables here begin with _, since one that the user has exported would reach the application changed.
_name=@NAME@
_release=@RELEASE@
_needed=@JAVA@
_options=@OPTIONS@

fail() {
  printf '%s: %s\n' "$_name" "$1" >&2
  exit 127
}

find_application() {
  _self=$0
  while [ -h "$_self" ]; do
    _link=$(readlink -- "$_self") || exit 127
    case $_link in
      /*) _self=$_link ;;
      *) _self=$(dirname -- "$_self")/$_link ;;
    esac
  done
  case $_self in
    /*) ;;
    *) _self=./$_self ;;
  esac
  # If bin is a link, the prefix may be above its target or above the link itself.
  _app=${_self%/*}/../lib/$_name/$_release
  _app=$( { cd -P "$_app" || cd -L "$_app"; } 2>/dev/null && pwd -P) && [ -r "$_app/$_name.jar" ] ||
    fail @NO_APPLICATION@
}

find_java() {
  _java=${JAVA_HOME:+$JAVA_HOME/bin/}java
  # Java answers this option without starting a JVM.
  _version=$(JDK_JAVA_OPTIONS='' "$_java" -fullversion 2>&1 </dev/null)
  case $_version in
    *'full version "'[0-9]*) _version=${_version##*full version \"} ;;
    *) fail @NO_JAVA@ ;;
  esac
  _version=${_version%%[!0-9A-Za-z.+_~-]*}
  _feature=${_version%%[!0-9]*}
  [ "$_feature" -ge "$_needed" ] || fail @OLD_JAVA@
}

# In an ASCII locale, Java can neither read other characters in its arguments nor open files named with them.
choose_encoding() {
  if ! command -v locale >/dev/null; then
    case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in
      C | POSIX) use_encoding C.UTF-8 "${LC_ALL-}" ;;
    esac
    return
  fi
  case $(locale charmap 2>&1) in
    ANSI_X3.4-1968 | US-ASCII | ASCII | 646) _all_c=${LC_ALL-} ;;
    # It complains of a locale that is not installed. One such makes a program use C for everything.
    *locale:*) _all_c=yes ;;
    *) return ;;
  esac
  for _locale in C.UTF-8 en_US.UTF-8; do
    if [ "$(env LC_ALL=$_locale locale charmap 2>/dev/null)" = UTF-8 ]; then
      use_encoding $_locale "$_all_c"
      return
    fi
  done
}

# A second argument that is not empty says that all else is C, and must stay so.
use_encoding() {
  if [ -n "$2" ]; then
    export LANG=C
    unset LC_CTYPE LC_COLLATE LC_MESSAGES LC_MONETARY LC_NUMERIC LC_TIME \
      LC_ADDRESS LC_IDENTIFICATION LC_MEASUREMENT LC_NAME LC_PAPER LC_TELEPHONE LC_ALL
  fi 2>/dev/null
  export LC_CTYPE="$1"
}

# The JVM would warn on standard output, and also of an archive that the application is about to replace.
choose_log() {
  _log='-Xlog:all=off -Xlog:all=warning,cds*=off'
  [ "$_feature" -lt 25 ] || _log="$_log,aot*=off"
  _log=$_log:stderr
  # Java reads these variables first, so what they log to the two streams must be asked for again.
  for _option in ${JAVA_TOOL_OPTIONS-} ${JDK_JAVA_OPTIONS-}; do
    case $_option in
      -Xlog | -Xlog:* | -verbose*)
        case ${_option#-Xlog:*:} in
          -Xlog:disable) ;;
          '' | -* | :* | stdout* | stderr*) _log="$_log $_option" ;;
        esac
        ;;
    esac
  done
}

# Fails if the archive is damaged. Sets _verify to + if Java must check it too.
check_archive() {
  _verify=-
  # Only the cksum of coreutils 9 and later has this option, and only that is faster than Java's own check.
  if _sum=$(cksum -a crc <"$_archive.jsa"); then
    read -r _expected <"$_archive.stamp" && [ "$_sum" = "$_expected" ]
    return
  fi
  _verify=+
  # Java goes on without a damaged archive. But from 24 on, it stops if the damage is in the objects at the end.
  [ "$_feature" -lt 24 ] || {
    tail -c 8000000 "$_archive.jsa" | cmp -s - "$_archive.tail"
    # Without cmp, the end is trusted.
    [ $? -ne 1 ]
  }
}

set -f
find_application
choose_encoding
find_java
choose_log
_archive=$_app/classes-$_version
_optimizes=
if [ "${1-}" = --cli.optimize ]; then
  _optimizes=yes
  shift
fi
_first=${1-}
# shellcheck disable=SC2086 # The options are split on purpose.
set -- $_log $_options "-Dcliparser.launcher=$_self" ${JAVA_OPTS-} -jar "$_app/$_name.jar" "$@"

if [ -n "$_optimizes" ]; then
  export _held_JDK_JAVA_OPTIONS="${JDK_JAVA_OPTIONS-}" _held_JAVA_TOOL_OPTIONS="${JAVA_TOOL_OPTIONS-}" \
    _held__JAVA_OPTIONS="${_JAVA_OPTIONS-}"
  unset JDK_JAVA_OPTIONS JAVA_TOOL_OPTIONS _JAVA_OPTIONS
  # shellcheck disable=SC2086
  exec "$_java" $_log -cp "$_app/$_name.jar" dev.cliparser.spring.internal.install.Optimizer "$_archive" "$@"
fi

# Use the class-data archive, or else record which classes belong in one. The application does the rest.
case "${JAVA_OPTS-} ${JDK_JAVA_OPTIONS-} ${JAVA_TOOL_OPTIONS-} ${_JAVA_OPTIONS-}" in
  *-Xshare* | *-XX:*Archive* | *-XX:*AOT* | *ClassList*) ;;
  *)
    _records=yes
    if [ -r "$_archive.jsa" ] && check_archive 2>/dev/null; then
      # A light archive is from a run without a context, and waits for a run with one.
      if [ -e "$_archive.light" ]; then set -- -Dcliparser.light=true "$@"; else _records=; fi
      set -- "-XX:${_verify}VerifySharedSpaces" "-XX:SharedArchiveFile=$_archive.jsa" \
        "-Dcliparser.archive=$_archive" "$@"
    fi
    if [ -n "$_records" ] && [ -w "$_app" ] && [ "$_first" = "${_first#--cli.}" ]; then
      _list=$_archive@$$.list
      set -- "-XX:DumpLoadedClassList=$_list" "-Dcliparser.list=$_list" "-Dcliparser.archive=$_archive" "$@"
    fi
    ;;
esac
exec "$_java" "$@"
