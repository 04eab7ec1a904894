#!/usr/bin/env bash
# Builds the jar if it is stale, and runs it on the user's Spark or else on one laid out from Maven.
# `./submit.sh --help` lists the commands.
set -euo pipefail

fail() {
  echo "error: $*" >&2
  exit 1
}

script=${BASH_SOURCE[0]}
while [[ -L $script ]]; do
  link=$(readlink "$script")
  [[ $link == /* ]] && script=$link || script=$(dirname "$script")/$link
done
project=$(CDPATH='' cd -P -- "$(dirname "$script")" && pwd)
jar=$project/target/mdspm-sweep.jar
own_spark=$project/target/spark
unfinished=$project/target/unfinished-build
java=${JAVA_HOME:+$JAVA_HOME/bin/}java

# What comes before the command or the job file is for spark-submit.
spark_options=()
on_slurm=
while (($#)); do
  case $1 in
    --master=slurm) on_slurm=1 && shift ;;
    -h | --help | -V | --version | --out | --out=* | --format | --file) break ;;
    -v | --verbose | --supervise | --load-spark-defaults | --*=*) spark_options+=("$1") && shift ;;
    -*)
      (($# > 1)) || break
      if [[ "$1 $2" == '--master slurm' ]]; then on_slurm=1; else spark_options+=("$1" "$2"); fi
      shift 2
      ;;
    *) break ;;
  esac
done

check_java() {
  local banner
  command -v "$java" >/dev/null || fail "Java 17 or newer is needed, and '$java' was not found"
  banner=$("$java" -version 2>&1) || fail "Java 17 or newer is needed, and '$java' does not run"
  [[ $banner =~ version\ \"(1\.)?([0-9]+)([^\"]*) ]] || fail "cannot tell the version of '$java'"
  ((BASH_REMATCH[2] >= 17)) || fail "Java 17 or newer is needed, and '$java' is Java ${BASH_REMATCH[2]}"
  java_version=${BASH_REMATCH[2]}${BASH_REMATCH[3]}
}

check_maven() {
  command -v mvn >/dev/null || fail "Maven 3.6.3 or newer is needed to build the jar, and 'mvn' was not found"
  [[ $(mvn -B --version 2>&1) =~ Maven\ ([0-9]+)\.([0-9]+)\.([0-9]+) ]] || fail "'mvn --version' does not work"
  ((BASH_REMATCH[1] * 10000 + BASH_REMATCH[2] * 100 + BASH_REMATCH[3] >= 30603)) ||
    fail "Maven 3.6.3 or newer is needed to build the jar, and this is ${BASH_REMATCH[0]}"
}

is_stale() {
  [[ ! -f $jar || ! -d $own_spark/jars || -e $unfinished ]] ||
    [[ -n $(find "$project/pom.xml" "$project/src/main" "$project/src/simd" "$project/data/printed-counts.csv" -newer "$jar" -print -quit) ]]
}

build() {
  check_maven
  echo "Building target/mdspm-sweep.jar (the first build downloads Spark, which takes minutes)" >&2
  # Maven would keep the jars of an older pom.xml, and the files of deleted sources.
  [[ $project/pom.xml -ot $jar ]] || rm -rf "$own_spark"
  rm -rf "$project/target/quick-classes"
  touch "$unfinished"
  local log
  if ! log=$(cd "$project" && mvn -B -q -Dquick package 2>&1); then
    echo "$log" >&2
    fail "the build failed"
  fi
  touch "$jar" && rm "$unfinished"
}

# Executors of a local cluster look for a RELEASE file beside the jars.
lay_out_spark() {
  [[ -f $own_spark/RELEASE ]] && return
  mkdir -p "$own_spark/conf"
  cat >"$own_spark/conf/log4j2.properties" <<'END'
rootLogger.level = error
rootLogger.appenderRef.stderr.ref = stderr
appender.stderr.type = Console
appender.stderr.name = stderr
appender.stderr.target = SYSTEM_ERR
appender.stderr.layout.type = PatternLayout
appender.stderr.layout.pattern = %d{HH:mm:ss} %p %c{1}: %m%n%ex
END
  touch "$own_spark/RELEASE"
}

# Prints the value of one of spark-submit's options, however it was given.
spark_option() {
  local flag=$1 setting=$2 previous='' option value=''
  for option in ${spark_options[@]+"${spark_options[@]}"}; do
    if [[ $previous == "$flag" || $option == "$flag="* || =$option == *"=$setting="* ]]; then
      value=${option##*=}
    fi
    previous=$option
  done
  echo "$value"
}

# Fills `launch` with the Java arguments that Spark's launcher makes of these arguments, changed so that
# the class archive applies (Spark's jars first, no incubator module) .
spark_command() {
  local word previous=''
  launch=()
  while IFS= read -r -d '' word; do
    if [[ $previous == -cp ]]; then
      launch+=("$own_spark/jars/*:$word:$jar")
    elif [[ $word == -Xmx1g && -z $memory ]]; then
      : # The JVM's default, a quarter of the memory, suits a heap that all cores share.
    elif [[ $word != --add-modules=jdk.incubator.vector ]]; then
      launch+=("$word")
    fi
    previous=$word
  done < <("$java" -XX:TieredStopAtLevel=1 -cp "$(echo "$own_spark"/jars/spark-launcher_*.jar)" \
    org.apache.spark.launcher.Main org.apache.spark.deploy.SparkSubmit "$@")
  ((${#launch[@]} > 2)) || exit 2
  # Before the first option come a marker, perhaps `env` with a library path, and Java's own path.
  while [[ ${launch[0]} != -* ]]; do
    if [[ ${launch[0]} == *LIBRARY_PATH=* ]]; then export "${launch[0]?}"; fi
    launch=("${launch[@]:1}")
  done
}

# Prints the flags that make Java start quickly, each ended by a zero byte.
quick_start() {
  local asked="${spark_options[*]-} ${JAVA_TOOL_OPTIONS:-} ${JDK_JAVA_OPTIONS:-} ${SPARK_SUBMIT_OPTS:-}"
  # Java 17 can crash when an agent or a flight recording meets an archive.
  if [[ -s $archive && ! $asked =~ -(java)?agent|FlightRecord ]]; then
    printf '%s\0' "-XX:SharedArchiveFile=$archive" '-Xlog:cds*=off'
  fi
  [[ $asked == *-XX:+Use*GC* ]] || printf '%s\0' -XX:+UseParallelGC
  # The export lets the program load the Vector API when a dense matrix needs it.
  printf '%s\0' -XX:MetaspaceSize=256m --add-exports=java.base/jdk.internal.module=ALL-UNNAMED
}

start_java() {
  local flag flags=()
  while IFS= read -r -d '' flag; do flags+=("$flag"); done < <(quick_start)
  exec "$java" ${flags[@]+"${flags[@]}"} "$@"
}

# `plan`, `export` and `solve` start no Spark, but its settings may be needed to reach their files.
needs_spark_submit() {
  case ${1:---help} in
    -* | help) return 1 ;;
    solve) [[ $* == *://* || ${spark_options[*]-} =~ jars|packages|class-path ]] || return 1 ;;
    plan | export) ;;
    *) return 0 ;;
  esac
  [[ -n $users_submit || ${#spark_options[@]} -gt 0 ]]
}

# These commands start no Spark, so they need no cluster either.
if [[ ${1:---help} =~ ^(-.*|help|plan|export|solve)$ ]]; then on_slurm=; fi
if [[ -n $on_slurm && -z ${SLURM_JOB_ID:-} ]]; then
  echo "error: --master slurm works only inside a Slurm allocation. Ask for one, as in" >&2
  echo "  sbatch --nodes 4 --exclusive --wrap './submit.sh --master slurm run jobs/cluster.yaml --out /scratch/me/study'" >&2
  exit 2
fi

check_java
if is_stale; then
  mkdir -p "$project/target"
  (
    # Two batch jobs may start at once. Where no lock can be had, the build goes on without.
    flock 8 2>/dev/null || true
    if is_stale; then build; fi
  ) 8>"$project/target/build.lock"
fi

# Java takes file names and arguments as ASCII in the C locale.
if [[ ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} =~ ^(C|POSIX)$ && $OSTYPE == linux* ]]; then
  export LC_ALL=C.UTF-8
fi
if [[ -t 2 ]]; then export MDSPM_TERMINAL=1; fi

users_submit=${SPARK_HOME:+$SPARK_HOME/bin/spark-submit}
users_submit=${users_submit:-$(command -v spark-submit || true)}
if [[ -n ${MDSPM_OWN_SPARK:-} ]]; then users_submit=; fi
memory=$(spark_option --driver-memory spark.driver.memory)
memory=${memory:-${SPARK_DRIVER_MEMORY:-}}
archive=$own_spark/classes-$(cksum <<<"$project $java $java_version" | cut -d ' ' -f 1).jsa

job=${1:-}
if [[ $job == run ]]; then job=${2:-}; fi
if [[ ${1:-} =~ ^(plan|sql|report|figures|remove|merge|export|solve)$ ]]; then job=; fi

if [[ -n $on_slurm ]]; then
  lay_out_spark
  exec "$project/src/sh/slurm.sh" drive ${spark_options[@]+"${spark_options[@]}"} "$@"
fi

if ! needs_spark_submit "$@"; then
  start_java ${memory:+"-Xmx$memory"} -Dmdspm.withoutSpark=true \
    -Dslf4j.provider=org.slf4j.helpers.NOP_FallbackServiceProvider -Dslf4j.internal.verbosity=ERROR \
    -cp "$own_spark/jars/*:$jar${HADOOP_CONF_DIR:+:$HADOOP_CONF_DIR}" mdspm.cli.Main "$@"
fi

if [[ -n $users_submit ]]; then
  [[ -x $users_submit ]] || fail "SPARK_HOME is set, but there is no $users_submit"
  exec "$users_submit" ${spark_options[@]+"${spark_options[@]}"} "$jar" "$@"
fi

lay_out_spark
export SPARK_HOME=$own_spark SPARK_SCALA_VERSION=2.13
if [[ $(spark_option --master spark.master) =~ ^(local|$) ]]; then
  export SPARK_LOCAL_IP=${SPARK_LOCAL_IP:-127.0.0.1}
fi
spark_command ${spark_options[@]+"${spark_options[@]}"} "$jar" "$@"
# The first sweep lists the classes that it loads, and archives them once it has shown its results.
if [[ ! -e $archive && -w $own_spark && -f $job ]]; then
  launch=("-XX:DumpLoadedClassList=$archive.$$.list" "-Dmdspm.archive=$archive" "${launch[@]}")
fi
start_java "${launch[@]}"
