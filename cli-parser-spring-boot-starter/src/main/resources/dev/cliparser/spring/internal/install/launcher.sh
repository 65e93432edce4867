#!/bin/sh
# Written by --cli.install. It finds its application by its own place, so the whole prefix may be moved.
# JAVA_HOME chooses the Java. JAVA_OPTS holds its options, parted by blanks.
# The variables here begin with _, since one that the user has exported would reach the application changed.
_name=@NAME@
_release=@RELEASE@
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
    fail "cannot find lib/$_name/$_release/$_name.jar beside the folder of $_self: install it again"
}

# In an ASCII locale, Java can neither read other characters in its arguments nor open files named with them.
choose_locale() {
  case $(locale charmap 2>/dev/null) in
    ANSI_X3.4-1968 | US-ASCII | ASCII | 646)
      for _locale in C.UTF-8 en_US.UTF-8; do
        if [ "$(env LC_ALL=$_locale locale charmap 2>/dev/null)" = UTF-8 ]; then
          export LC_ALL=$_locale
          return
        fi
      done
      ;;
    '')
      case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in
        C | POSIX) export LC_ALL=C.UTF-8 ;;
      esac
      ;;
  esac
}

# Sets _archive to the option that uses the class-data archive, or that records which classes belong in one.
choose_archive() {
  case "${JAVA_OPTS-} ${JDK_JAVA_OPTIONS-} ${JAVA_TOOL_OPTIONS-} ${_JAVA_OPTIONS-}" in
    *-Xshare* | *-XX:*Archive* | *-XX:*AOT* | *ClassList*) return ;;
  esac
  # An archive holds for one JDK and for these jars in this place, so it is named after them.
  _key=$(env LC_ALL=C TZ=UTC0 TIME_STYLE=long-iso ls -lLn "$_java" "$_app/$_name.jar" "$_app"/lib/* 2>/dev/null | cksum)
  _key=$_app/classes-${_key%% *}
  if is_whole 2>/dev/null; then
    _archive=-XX:SharedArchiveFile=$_key.jsa
  elif starts_spring "$@" && claim_recording 2>/dev/null; then
    _archive=-XX:DumpLoadedClassList=$_key.list
    (build_archive &) </dev/null >/dev/null 2>&1 3>&- 4>&- 5>&- 6>&- 7>&- 8>&- 9>&-
  fi
}

# Java 17 crashes on a damaged archive.
# shellcheck disable=SC3013 # POSIX has -nt since 2024, and shells for much longer.
is_whole() {
  read -r _size <"$_key.size" && [ "$(wc -c <"$_key.jsa")" -eq "$_size" ] && ! [ "$_key.jsa" -nt "$_key.size" ]
}

starts_spring() {
  for _argument; do
    case $_argument in
      -h | --help | -V | --version | --cli.*) return 1 ;;
    esac
  done
}

# The list is also the lock. One that a failed or killed build has left holds off the next try for ten minutes.
claim_recording() {
  [ -w "$_app" ] || return
  if [ -e "$_key.list" ] && [ -n "$(find "$_key.list" -mmin +10)" ]; then
    rm -f "$_key".*
  fi
  (set -C && : >"$_key.list")
}

# Waits for the user's run to end, or for a minute. Then a JVM loads the listed classes, and runs none of them.
build_archive() {
  trap '' HUP
  unset JDK_JAVA_OPTIONS JAVA_TOOL_OPTIONS _JAVA_OPTIONS
  _waited=0
  while kill -0 $$ && [ $((_waited += 1)) -le 60 ]; do
    sleep 1
  done
  # Boot loads this class once it has started. A usage error would give an archive with little in it.
  if ! grep -q '^org/springframework/boot/availability/LivenessState' "$_key.list"; then
    rm -f "$_key.list"
    return
  fi
  _new=$_key.$$
  cd "$_app" || return
  # The last line may be cut short, and other class loaders' files may be gone.
  sed -e '$d' -e '/ source: /d' "$_key.list" >"$_new.list" &&
    nice "$_java" -Xshare:dump -XX:+IgnoreUnrecognizedVMOptions -XX:+AOTClassLinking "-XX:ErrorFile=$_new.log" \
      "-XX:SharedClassListFile=$_new.list" "-XX:SharedArchiveFile=$_new.part" -cp "$_app/$_name.jar" &&
    mv -f "$_new.part" "$_key.jsa" && wc -c <"$_key.jsa" >"$_new.size" && mv -f "$_new.size" "$_key.size" &&
    rm -f "$_key.list"
  rm -f "$_new".*
  # Two are kept, for a user who changes between JDKs.
  # shellcheck disable=SC2012 # The names are this script's own.
  ls -t classes-*.jsa | sed 1,2d | while read -r _old; do
    rm -f "$_old" "${_old%.jsa}.size"
  done
}

find_application
_java=$(command -v "${JAVA_HOME:+$JAVA_HOME/bin/}java") && [ -x "$_java" ] ||
  fail "cannot find ${JAVA_HOME:+$JAVA_HOME/bin/}java: install Java 17 or later, or set JAVA_HOME"
case $_java in
  /*) ;;
  *) _java=$PWD/$_java ;;
esac
choose_locale
_archive=
choose_archive "$@"

# The JVM's log is off, since it would complain of an archive on standard output.
set -f
# shellcheck disable=SC2086 # The options are split on purpose.
exec "$_java" -Xlog:disable $_options ${_archive:+"$_archive"} ${JAVA_OPTS-} -jar "$_app/$_name.jar" "$@"
