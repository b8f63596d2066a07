<?xml version="1.0" encoding="UTF-8"?>
<testsuites name="Benchmark: english" tests="6" failures="0" errors="0" time="0.187">
  <testsuite name="input.sem" tests="6" failures="0" errors="0" time="0.187">
    <testcase name="line 2" classname="input.sem.earley" time="0.001"/>
    <testcase name="line 2" classname="input.sem.earley, no filter" time="0.001"/>
    <testcase name="line 2" classname="input.sem.simple" time="0.081"/>
    <testcase name="line 2" classname="input.sem.simple, no filter" time="0.061"/>
    <testcase name="line 2" classname="input.sem.simple-1p" time="0.022"/>
    <testcase name="line 2" classname="input.sem.simple-1p, no filter" time="0.021"/>
  </testsuite>
</testsuites>
