<?xml version="1.0" encoding="UTF-8"?>
<testsuites name="Benchmark: french" tests="6" failures="0" errors="0" time="4.126">
  <testsuite name="input.sem" tests="6" failures="0" errors="0" time="4.126">
    <testcase name="line 1" classname="input.sem.earley" time="0.010"/>
    <testcase name="line 1" classname="input.sem.earley, no filter" time="0.004"/>
    <testcase name="line 1" classname="input.sem.simple" time="1.305"/>
    <testcase name="line 1" classname="input.sem.simple, no filter" time="2.614"/>
    <testcase name="line 1" classname="input.sem.simple-1p" time="0.060"/>
    <testcase name="line 1" classname="input.sem.simple-1p, no filter" time="0.132"/>
  </testsuite>
</testsuites>
