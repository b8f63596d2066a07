<?xml version="1.0" encoding="UTF-8"?>
<testsuites name="Benchmark: french" tests="6" failures="0" errors="0" time="3.481">
  <testsuite name="input.sem" tests="6" failures="0" errors="0" time="3.481">
    <testcase name="line 1" classname="input.sem.earley" time="0.010"/>
    <testcase name="line 1" classname="input.sem.earley, no filter" time="0.003"/>
    <testcase name="line 1" classname="input.sem.simple" time="0.957"/>
    <testcase name="line 1" classname="input.sem.simple, no filter" time="2.333"/>
    <testcase name="line 1" classname="input.sem.simple-1p" time="0.059"/>
    <testcase name="line 1" classname="input.sem.simple-1p, no filter" time="0.119"/>
  </testsuite>
</testsuites>
