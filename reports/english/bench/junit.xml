<?xml version="1.0" encoding="UTF-8"?>
<testsuites name="Benchmark: english" tests="6" failures="0" errors="0" time="0.218">
  <testsuite name="input.sem" tests="6" failures="0" errors="0" time="0.218">
    <testcase name="line 2" classname="input.sem.earley" time="0.005"/>
    <testcase name="line 2" classname="input.sem.earley, no filter" time="0.002"/>
    <testcase name="line 2" classname="input.sem.simple" time="0.088"/>
    <testcase name="line 2" classname="input.sem.simple, no filter" time="0.073"/>
    <testcase name="line 2" classname="input.sem.simple-1p" time="0.027"/>
    <testcase name="line 2" classname="input.sem.simple-1p, no filter" time="0.023"/>
  </testsuite>
</testsuites>
