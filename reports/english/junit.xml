<?xml version="1.0" encoding="UTF-8"?>
<testsuites name="Tests: english" tests="330" failures="0" errors="0" time="13.516">
  <testsuite name="input.sem" tests="2" failures="0" errors="0" time="0.401">
    <testcase name="line 2" classname="input.sem.earley" time="0.078"/>
    <testcase name="line 2" classname="input.sem.round trip" time="0.323"/>
  </testsuite>
  <testsuite name="phenomena.suite" tests="131" failures="0" errors="0" time="4.334">
    <testcase name="frames_weather" classname="phenomena.suite.earley" time="0.006"/>
    <testcase name="frames_weather" classname="phenomena.suite.round trip" time="0.049"/>
    <testcase name="frames_intransitive" classname="phenomena.suite.earley" time="0.007"/>
    <testcase name="frames_intransitive" classname="phenomena.suite.round trip" time="0.019"/>
    <testcase name="frames_transitive" classname="phenomena.suite.earley" time="0.011"/>
    <testcase name="frames_transitive" classname="phenomena.suite.round trip" time="0.144"/>
    <testcase name="frames_dative" classname="phenomena.suite.earley" time="0.005"/>
    <testcase name="frames_dative" classname="phenomena.suite.round trip" time="0.106"/>
    <testcase name="frames_dative_pronoun" classname="phenomena.suite.earley" time="0.012"/>
    <testcase name="frames_dative_pronoun" classname="phenomena.suite.round trip" time="0.090"/>
    <testcase name="frames_particle" classname="phenomena.suite.earley" time="0.004"/>
    <testcase name="frames_particle" classname="phenomena.suite.round trip" time="0.070"/>
    <testcase name="frames_particle_pronoun" classname="phenomena.suite.earley" time="0.009"/>
    <testcase name="frames_particle_pronoun" classname="phenomena.suite.round trip" time="0.072"/>
    <testcase name="frames_prepositional" classname="phenomena.suite.earley" time="0.025"/>
    <testcase name="frames_prepositional" classname="phenomena.suite.round trip" time="0.053"/>
    <testcase name="frames_resultative" classname="phenomena.suite.earley" time="0.010"/>
    <testcase name="frames_resultative" classname="phenomena.suite.round trip" time="0.053"/>
    <testcase name="frames_sentential" classname="phenomena.suite.earley" time="0.041"/>
    <testcase name="frames_sentential" classname="phenomena.suite.round trip" time="0.893"/>
    <testcase name="frames_subject_control" classname="phenomena.suite.earley" time="0.012"/>
    <testcase name="frames_subject_control" classname="phenomena.suite.round trip" time="0.020"/>
    <testcase name="frames_object_control" classname="phenomena.suite.earley" time="0.011"/>
    <testcase name="frames_object_control" classname="phenomena.suite.round trip" time="0.035"/>
    <testcase name="frames_promise" classname="phenomena.suite.earley" time="0.020"/>
    <testcase name="frames_promise" classname="phenomena.suite.round trip" time="0.045"/>
    <testcase name="frames_raising" classname="phenomena.suite.earley" time="0.008"/>
    <testcase name="frames_raising" classname="phenomena.suite.round trip" time="0.055"/>
    <testcase name="frames_bare_infinitive" classname="phenomena.suite.earley" time="0.016"/>
    <testcase name="frames_bare_infinitive" classname="phenomena.suite.round trip" time="0.073"/>
    <testcase name="frames_copula" classname="phenomena.suite.earley" time="0.009"/>
    <testcase name="frames_copula" classname="phenomena.suite.round trip" time="0.027"/>
    <testcase name="frames_extraposition" classname="phenomena.suite.earley" time="0.026"/>
    <testcase name="frames_extraposition" classname="phenomena.suite.round trip" time="0.037"/>
    <testcase name="frames_tough" classname="phenomena.suite.earley" time="0.036"/>
    <testcase name="frames_tough" classname="phenomena.suite.round trip" time="0.264"/>
    <testcase name="passive_short" classname="phenomena.suite.earley" time="0.012"/>
    <testcase name="passive_short" classname="phenomena.suite.round trip" time="0.018"/>
    <testcase name="passive_none" classname="phenomena.suite.earley" time="0.002"/>
    <testcase name="passive_none" classname="phenomena.suite.round trip" time="0.007"/>
    <testcase name="cleft_subject" classname="phenomena.suite.earley" time="0.007"/>
    <testcase name="cleft_subject" classname="phenomena.suite.round trip" time="0.019"/>
    <testcase name="cleft_object" classname="phenomena.suite.earley" time="0.012"/>
    <testcase name="cleft_object" classname="phenomena.suite.round trip" time="0.042"/>
    <testcase name="topic_object" classname="phenomena.suite.earley" time="0.002"/>
    <testcase name="topic_object" classname="phenomena.suite.round trip" time="0.004"/>
    <testcase name="relative_subject" classname="phenomena.suite.earley" time="0.027"/>
    <testcase name="relative_subject" classname="phenomena.suite.round trip" time="0.146"/>
    <testcase name="relative_object" classname="phenomena.suite.earley" time="0.012"/>
    <testcase name="relative_object" classname="phenomena.suite.round trip" time="0.166"/>
    <testcase name="relative_oblique" classname="phenomena.suite.earley" time="0.012"/>
    <testcase name="relative_oblique" classname="phenomena.suite.round trip" time="0.153"/>
    <testcase name="relative_owner" classname="phenomena.suite.earley" time="0.034"/>
    <testcase name="relative_owner" classname="phenomena.suite.round trip" time="0.039"/>
    <testcase name="relative_aside" classname="phenomena.suite.earley" time="0.010"/>
    <testcase name="relative_aside" classname="phenomena.suite.round trip" time="0.076"/>
    <testcase name="question_yes_no" classname="phenomena.suite.earley" time="0.008"/>
    <testcase name="question_yes_no" classname="phenomena.suite.round trip" time="0.023"/>
    <testcase name="question_subject" classname="phenomena.suite.earley" time="0.002"/>
    <testcase name="question_subject" classname="phenomena.suite.round trip" time="0.011"/>
    <testcase name="question_object" classname="phenomena.suite.earley" time="0.003"/>
    <testcase name="question_object" classname="phenomena.suite.round trip" time="0.077"/>
    <testcase name="question_long_distance" classname="phenomena.suite.earley" time="0.022"/>
    <testcase name="question_long_distance" classname="phenomena.suite.round trip" time="0.114"/>
    <testcase name="question_that_trace" classname="phenomena.suite.earley" time="0.002"/>
    <testcase name="question_that_trace" classname="phenomena.suite.round trip" time="0.011"/>
    <testcase name="question_adjunct" classname="phenomena.suite.earley" time="0.005"/>
    <testcase name="question_adjunct" classname="phenomena.suite.round trip" time="0.021"/>
    <testcase name="question_embedded" classname="phenomena.suite.earley" time="0.015"/>
    <testcase name="question_embedded" classname="phenomena.suite.round trip" time="0.036"/>
    <testcase name="question_tag" classname="phenomena.suite.earley" time="0.002"/>
    <testcase name="question_tag" classname="phenomena.suite.round trip" time="0.027"/>
    <testcase name="imperative_plain" classname="phenomena.suite.earley" time="0.012"/>
    <testcase name="imperative_plain" classname="phenomena.suite.round trip" time="0.005"/>
    <testcase name="imperative_negative" classname="phenomena.suite.earley" time="0.002"/>
    <testcase name="imperative_negative" classname="phenomena.suite.round trip" time="0.012"/>
    <testcase name="auxiliaries_all" classname="phenomena.suite.earley" time="0.002"/>
    <testcase name="auxiliaries_all" classname="phenomena.suite.round trip" time="0.058"/>
    <testcase name="auxiliaries_do_support" classname="phenomena.suite.earley" time="0.002"/>
    <testcase name="auxiliaries_do_support" classname="phenomena.suite.round trip" time="0.010"/>
    <testcase name="auxiliaries_no_do" classname="phenomena.suite.earley" time="0.004"/>
    <testcase name="auxiliaries_no_do" classname="phenomena.suite.round trip" time="0.011"/>
    <testcase name="auxiliaries_cannot" classname="phenomena.suite.earley" time="0.002"/>
    <testcase name="auxiliaries_cannot" classname="phenomena.suite.round trip" time="0.021"/>
    <testcase name="auxiliaries_negative_question" classname="phenomena.suite.earley" time="0.003"/>
    <testcase name="auxiliaries_negative_question" classname="phenomena.suite.round trip" time="0.014"/>
    <testcase name="agreement_past_be" classname="phenomena.suite.earley" time="0.003"/>
    <testcase name="agreement_past_be" classname="phenomena.suite.round trip" time="0.012"/>
    <testcase name="agreement_coordination" classname="phenomena.suite.earley" time="0.009"/>
    <testcase name="agreement_coordination" classname="phenomena.suite.round trip" time="0.051"/>
    <testcase name="agreement_or" classname="phenomena.suite.earley" time="0.008"/>
    <testcase name="agreement_or" classname="phenomena.suite.round trip" time="0.011"/>
    <testcase name="pronoun_case" classname="phenomena.suite.earley" time="0.008"/>
    <testcase name="pronoun_case" classname="phenomena.suite.round trip" time="0.008"/>
    <testcase name="pronoun_reflexive" classname="phenomena.suite.earley" time="0.006"/>
    <testcase name="pronoun_reflexive" classname="phenomena.suite.round trip" time="0.012"/>
    <testcase name="possessive_plural" classname="phenomena.suite.earley" time="0.005"/>
    <testcase name="possessive_plural" classname="phenomena.suite.round trip" time="0.021"/>
    <testcase name="possessive_regular" classname="phenomena.suite.earley" time="0.005"/>
    <testcase name="possessive_regular" classname="phenomena.suite.round trip" time="0.010"/>
    <testcase name="article_an" classname="phenomena.suite.earley" time="0.003"/>
    <testcase name="article_an" classname="phenomena.suite.round trip" time="0.027"/>
    <testcase name="article_sound" classname="phenomena.suite.earley" time="0.004"/>
    <testcase name="article_sound" classname="phenomena.suite.round trip" time="0.035"/>
    <testcase name="number_plural" classname="phenomena.suite.earley" time="0.007"/>
    <testcase name="number_plural" classname="phenomena.suite.round trip" time="0.022"/>
    <testcase name="number_one" classname="phenomena.suite.earley" time="0.001"/>
    <testcase name="number_one" classname="phenomena.suite.round trip" time="0.029"/>
    <testcase name="noun_mass" classname="phenomena.suite.earley" time="0.005"/>
    <testcase name="noun_mass" classname="phenomena.suite.round trip" time="0.012"/>
    <testcase name="noun_count_needs_determiner" classname="phenomena.suite.earley" time="0.008"/>
    <testcase name="noun_compound" classname="phenomena.suite.earley" time="0.002"/>
    <testcase name="noun_compound" classname="phenomena.suite.round trip" time="0.004"/>
    <testcase name="adjective_order" classname="phenomena.suite.earley" time="0.002"/>
    <testcase name="adjective_order" classname="phenomena.suite.round trip" time="0.015"/>
    <testcase name="adjective_ending" classname="phenomena.suite.earley" time="0.007"/>
    <testcase name="adjective_ending" classname="phenomena.suite.round trip" time="0.006"/>
    <testcase name="adjective_long" classname="phenomena.suite.earley" time="0.004"/>
    <testcase name="adjective_long" classname="phenomena.suite.round trip" time="0.007"/>
    <testcase name="adverb_manner" classname="phenomena.suite.earley" time="0.007"/>
    <testcase name="adverb_manner" classname="phenomena.suite.round trip" time="0.079"/>
    <testcase name="adverb_sentence" classname="phenomena.suite.earley" time="0.003"/>
    <testcase name="adverb_sentence" classname="phenomena.suite.round trip" time="0.079"/>
    <testcase name="preposition_attachment" classname="phenomena.suite.earley" time="0.001"/>
    <testcase name="preposition_attachment" classname="phenomena.suite.round trip" time="0.011"/>
    <testcase name="coordination_list" classname="phenomena.suite.earley" time="0.003"/>
    <testcase name="coordination_list" classname="phenomena.suite.round trip" time="0.033"/>
    <testcase name="coordination_clauses" classname="phenomena.suite.earley" time="0.002"/>
    <testcase name="coordination_clauses" classname="phenomena.suite.round trip" time="0.012"/>
    <testcase name="subordinate_clause" classname="phenomena.suite.earley" time="0.002"/>
    <testcase name="subordinate_clause" classname="phenomena.suite.round trip" time="0.025"/>
  </testsuite>
  <testsuite name="sentences.txt" tests="85" failures="0" errors="0" time="1.292">
    <testcase name="The baker sold the teacher a cake." classname="sentences.txt.parse" time="0.012"/>
    <testcase name="The baker sold the teacher a cake." classname="sentences.txt.round trip" time="0.010"/>
    <testcase name="The nurse looked after the twins." classname="sentences.txt.parse" time="0.007"/>
    <testcase name="The nurse looked after the twins." classname="sentences.txt.round trip" time="0.018"/>
    <testcase name="Faye picked the letter up." classname="sentences.txt.parse" time="0.012"/>
    <testcase name="Faye picked the letter up." classname="sentences.txt.round trip" time="0.006"/>
    <testcase name="There seems to be a mistake." classname="sentences.txt.parse" time="0.004"/>
    <testcase name="There seems to be a mistake." classname="sentences.txt.round trip" time="0.011"/>
    <testcase name="It surprised Bob that the train had left." classname="sentences.txt.parse" time="0.010"/>
    <testcase name="It surprised Bob that the train had left." classname="sentences.txt.round trip" time="0.044"/>
    <testcase name="Dora persuaded Martin to sell his boat." classname="sentences.txt.parse" time="0.010"/>
    <testcase name="Dora persuaded Martin to sell his boat." classname="sentences.txt.round trip" time="0.060"/>
    <testcase name="*Dora put the book." classname="sentences.txt.parse" time="0.007"/>
    <testcase name="*Faye called up him." classname="sentences.txt.parse" time="0.003"/>
    <testcase name="*There tried to be a mistake." classname="sentences.txt.parse" time="0.006"/>
    <testcase name="*Martin relies of her." classname="sentences.txt.parse" time="0.005"/>
    <testcase name="The geese are hungry." classname="sentences.txt.parse" time="0.009"/>
    <testcase name="The geese are hungry." classname="sentences.txt.round trip" time="0.004"/>
    <testcase name="She and I have met." classname="sentences.txt.parse" time="0.011"/>
    <testcase name="She and I have met." classname="sentences.txt.round trip" time="0.013"/>
    <testcase name="Nobody blames himself." classname="sentences.txt.parse" time="0.002"/>
    <testcase name="Nobody blames himself." classname="sentences.txt.round trip" time="0.011"/>
    <testcase name="*The geese is hungry." classname="sentences.txt.parse" time="0.005"/>
    <testcase name="*Them laughed." classname="sentences.txt.parse" time="0.008"/>
    <testcase name="*Bob thanked she." classname="sentences.txt.parse" time="0.002"/>
    <testcase name="*These child sleeps." classname="sentences.txt.parse" time="0.003"/>
    <testcase name="*The girls enjoyed herself." classname="sentences.txt.parse" time="0.002"/>
    <testcase name="*She needs an advice." classname="sentences.txt.parse" time="0.002"/>
    <testcase name="She doesn't swim." classname="sentences.txt.parse" time="0.002"/>
    <testcase name="She doesn't swim." classname="sentences.txt.round trip" time="0.003"/>
    <testcase name="They've been waiting for an hour." classname="sentences.txt.parse" time="0.013"/>
    <testcase name="They've been waiting for an hour." classname="sentences.txt.round trip" time="0.047"/>
    <testcase name="I'm not tired." classname="sentences.txt.parse" time="0.004"/>
    <testcase name="I'm not tired." classname="sentences.txt.round trip" time="0.024"/>
    <testcase name="Won't you come?" classname="sentences.txt.parse" time="0.014"/>
    <testcase name="Won't you come?" classname="sentences.txt.round trip" time="0.013"/>
    <testcase name="He'd have been warned." classname="sentences.txt.parse" time="0.012"/>
    <testcase name="He'd have been warned." classname="sentences.txt.round trip" time="0.024"/>
    <testcase name="*She swims not." classname="sentences.txt.parse" time="0.002"/>
    <testcase name="*She does not be tired." classname="sentences.txt.parse" time="0.015"/>
    <testcase name="*He must can swim." classname="sentences.txt.parse" time="0.003"/>
    <testcase name="*They have leaving." classname="sentences.txt.parse" time="0.011"/>
    <testcase name="*She goed." classname="sentences.txt.parse" time="0.012"/>
    <testcase name="Which letter did Dora say that Bob had burned?" classname="sentences.txt.parse" time="0.032"/>
    <testcase name="Which letter did Dora say that Bob had burned?" classname="sentences.txt.round trip" time="0.061"/>
    <testcase name="To whom did Faye send the parcel?" classname="sentences.txt.parse" time="0.012"/>
    <testcase name="To whom did Faye send the parcel?" classname="sentences.txt.round trip" time="0.052"/>
    <testcase name="Who do you think arrived?" classname="sentences.txt.parse" time="0.016"/>
    <testcase name="Who do you think arrived?" classname="sentences.txt.round trip" time="0.027"/>
    <testcase name="The farmer whose horse won smiled." classname="sentences.txt.parse" time="0.009"/>
    <testcase name="The farmer whose horse won smiled." classname="sentences.txt.round trip" time="0.007"/>
    <testcase name="The letter Bob wrote arrived." classname="sentences.txt.parse" time="0.005"/>
    <testcase name="The letter Bob wrote arrived." classname="sentences.txt.round trip" time="0.017"/>
    <testcase name="Dora, who hates music, left." classname="sentences.txt.parse" time="0.017"/>
    <testcase name="Dora, who hates music, left." classname="sentences.txt.round trip" time="0.016"/>
    <testcase name="Martin left, didn't he?" classname="sentences.txt.parse" time="0.012"/>
    <testcase name="Martin left, didn't he?" classname="sentences.txt.round trip" time="0.022"/>
    <testcase name="*Who do you think that arrived?" classname="sentences.txt.parse" time="0.015"/>
    <testcase name="*What did Dora meet the man who wrote?" classname="sentences.txt.parse" time="0.012"/>
    <testcase name="*The farmer which won smiled." classname="sentences.txt.parse" time="0.002"/>
    <testcase name="*Swims she?" classname="sentences.txt.parse" time="0.007"/>
    <testcase name="*Martin left, did she?" classname="sentences.txt.parse" time="0.005"/>
    <testcase name="Forty-two students passed." classname="sentences.txt.parse" time="0.016"/>
    <testcase name="Forty-two students passed." classname="sentences.txt.round trip" time="0.023"/>
    <testcase name="Two of my sister's friends came on Friday evening." classname="sentences.txt.parse" time="0.066"/>
    <testcase name="Two of my sister's friends came on Friday evening." classname="sentences.txt.round trip" time="0.062"/>
    <testcase name="Mr. Okafor is older than Dora." classname="sentences.txt.parse" time="0.017"/>
    <testcase name="Mr. Okafor is older than Dora." classname="sentences.txt.round trip" time="0.019"/>
    <testcase name="The river is extremely deep." classname="sentences.txt.parse" time="0.003"/>
    <testcase name="The river is extremely deep." classname="sentences.txt.round trip" time="0.025"/>
    <testcase name="Dora has probably never seen it." classname="sentences.txt.parse" time="0.009"/>
    <testcase name="Dora has probably never seen it." classname="sentences.txt.round trip" time="0.016"/>
    <testcase name="*Three cat sleep." classname="sentences.txt.parse" time="0.013"/>
    <testcase name="*The old very dog barks." classname="sentences.txt.parse" time="0.003"/>
    <testcase name="*Dora opened slowly the door." classname="sentences.txt.parse" time="0.003"/>
    <testcase name="Dora, Bob, and Faye sang." classname="sentences.txt.parse" time="0.017"/>
    <testcase name="Dora, Bob, and Faye sang." classname="sentences.txt.round trip" time="0.041"/>
    <testcase name="Neither Bob nor Martin cooks." classname="sentences.txt.parse" time="0.009"/>
    <testcase name="Neither Bob nor Martin cooks." classname="sentences.txt.round trip" time="0.010"/>
    <testcase name="Bob washed and dried the plates." classname="sentences.txt.parse" time="0.011"/>
    <testcase name="Bob washed and dried the plates." classname="sentences.txt.round trip" time="0.032"/>
    <testcase name="Although it was raining, the children played in the garden." classname="sentences.txt.parse" time="0.018"/>
    <testcase name="Although it was raining, the children played in the garden." classname="sentences.txt.round trip" time="0.019"/>
    <testcase name="*Either Bob and Martin cooks." classname="sentences.txt.parse" time="0.003"/>
    <testcase name="*Dora and Bob sings." classname="sentences.txt.parse" time="0.010"/>
  </testsuite>
  <testsuite name="telescope.sem" tests="2" failures="0" errors="0" time="0.042">
    <testcase name="line 2" classname="telescope.sem.earley" time="0.002"/>
    <testcase name="line 2" classname="telescope.sem.round trip" time="0.040"/>
  </testsuite>
  <testsuite name="valency.suite" tests="110" failures="0" errors="0" time="7.448">
    <testcase name="v1_m0" classname="valency.suite.earley" time="0.001"/>
    <testcase name="v1_m0" classname="valency.suite.round trip" time="0.002"/>
    <testcase name="v1_m1" classname="valency.suite.earley" time="0.001"/>
    <testcase name="v1_m1" classname="valency.suite.round trip" time="0.002"/>
    <testcase name="v1_m2" classname="valency.suite.earley" time="0.001"/>
    <testcase name="v1_m2" classname="valency.suite.round trip" time="0.008"/>
    <testcase name="v1_m3" classname="valency.suite.earley" time="0.006"/>
    <testcase name="v1_m3" classname="valency.suite.round trip" time="0.024"/>
    <testcase name="v1_m4" classname="valency.suite.earley" time="0.002"/>
    <testcase name="v1_m4" classname="valency.suite.round trip" time="0.124"/>
    <testcase name="v2_m0" classname="valency.suite.earley" time="0.002"/>
    <testcase name="v2_m0" classname="valency.suite.round trip" time="0.005"/>
    <testcase name="v2_m1" classname="valency.suite.earley" time="0.001"/>
    <testcase name="v2_m1" classname="valency.suite.round trip" time="0.007"/>
    <testcase name="v2_m2" classname="valency.suite.earley" time="0.013"/>
    <testcase name="v2_m2" classname="valency.suite.round trip" time="0.017"/>
    <testcase name="v2_m3" classname="valency.suite.earley" time="0.002"/>
    <testcase name="v2_m3" classname="valency.suite.round trip" time="0.053"/>
    <testcase name="v2_m4" classname="valency.suite.earley" time="0.008"/>
    <testcase name="v2_m4" classname="valency.suite.round trip" time="0.077"/>
    <testcase name="v3_m0" classname="valency.suite.earley" time="0.010"/>
    <testcase name="v3_m0" classname="valency.suite.round trip" time="0.060"/>
    <testcase name="v3_m1" classname="valency.suite.earley" time="0.003"/>
    <testcase name="v3_m1" classname="valency.suite.round trip" time="0.033"/>
    <testcase name="v3_m2" classname="valency.suite.earley" time="0.007"/>
    <testcase name="v3_m2" classname="valency.suite.round trip" time="0.034"/>
    <testcase name="v3_m3" classname="valency.suite.earley" time="0.010"/>
    <testcase name="v3_m3" classname="valency.suite.round trip" time="0.031"/>
    <testcase name="v3_m4" classname="valency.suite.earley" time="0.003"/>
    <testcase name="v3_m4" classname="valency.suite.round trip" time="0.079"/>
    <testcase name="v21_m0" classname="valency.suite.earley" time="0.003"/>
    <testcase name="v21_m0" classname="valency.suite.round trip" time="0.021"/>
    <testcase name="v21_m1" classname="valency.suite.earley" time="0.013"/>
    <testcase name="v21_m1" classname="valency.suite.round trip" time="0.020"/>
    <testcase name="v21_m2" classname="valency.suite.earley" time="0.002"/>
    <testcase name="v21_m2" classname="valency.suite.round trip" time="0.087"/>
    <testcase name="v21_m3" classname="valency.suite.earley" time="0.014"/>
    <testcase name="v21_m3" classname="valency.suite.round trip" time="0.070"/>
    <testcase name="v21_m4" classname="valency.suite.earley" time="0.011"/>
    <testcase name="v21_m4" classname="valency.suite.round trip" time="0.122"/>
    <testcase name="v22_m0" classname="valency.suite.earley" time="0.002"/>
    <testcase name="v22_m0" classname="valency.suite.round trip" time="0.061"/>
    <testcase name="v22_m1" classname="valency.suite.earley" time="0.004"/>
    <testcase name="v22_m1" classname="valency.suite.round trip" time="0.057"/>
    <testcase name="v22_m2" classname="valency.suite.earley" time="0.002"/>
    <testcase name="v22_m2" classname="valency.suite.round trip" time="0.076"/>
    <testcase name="v22_m3" classname="valency.suite.earley" time="0.006"/>
    <testcase name="v22_m3" classname="valency.suite.round trip" time="0.118"/>
    <testcase name="v22_m4" classname="valency.suite.earley" time="0.003"/>
    <testcase name="v22_m4" classname="valency.suite.round trip" time="0.190"/>
    <testcase name="v23_m0" classname="valency.suite.earley" time="0.003"/>
    <testcase name="v23_m0" classname="valency.suite.round trip" time="0.134"/>
    <testcase name="v23_m1" classname="valency.suite.earley" time="0.002"/>
    <testcase name="v23_m1" classname="valency.suite.round trip" time="0.233"/>
    <testcase name="v23_m2" classname="valency.suite.earley" time="0.008"/>
    <testcase name="v23_m2" classname="valency.suite.round trip" time="0.255"/>
    <testcase name="v23_m3" classname="valency.suite.earley" time="0.010"/>
    <testcase name="v23_m3" classname="valency.suite.round trip" time="0.204"/>
    <testcase name="v23_m4" classname="valency.suite.earley" time="0.008"/>
    <testcase name="v23_m4" classname="valency.suite.round trip" time="0.144"/>
    <testcase name="v31_m0" classname="valency.suite.earley" time="0.002"/>
    <testcase name="v31_m0" classname="valency.suite.round trip" time="0.011"/>
    <testcase name="v31_m1" classname="valency.suite.earley" time="0.002"/>
    <testcase name="v31_m1" classname="valency.suite.round trip" time="0.023"/>
    <testcase name="v31_m2" classname="valency.suite.earley" time="0.003"/>
    <testcase name="v31_m2" classname="valency.suite.round trip" time="0.022"/>
    <testcase name="v31_m3" classname="valency.suite.earley" time="0.003"/>
    <testcase name="v31_m3" classname="valency.suite.round trip" time="0.033"/>
    <testcase name="v31_m4" classname="valency.suite.earley" time="0.003"/>
    <testcase name="v31_m4" classname="valency.suite.round trip" time="0.044"/>
    <testcase name="v32_m0" classname="valency.suite.earley" time="0.003"/>
    <testcase name="v32_m0" classname="valency.suite.round trip" time="0.057"/>
    <testcase name="v32_m1" classname="valency.suite.earley" time="0.003"/>
    <testcase name="v32_m1" classname="valency.suite.round trip" time="0.044"/>
    <testcase name="v32_m2" classname="valency.suite.earley" time="0.003"/>
    <testcase name="v32_m2" classname="valency.suite.round trip" time="0.067"/>
    <testcase name="v32_m3" classname="valency.suite.earley" time="0.002"/>
    <testcase name="v32_m3" classname="valency.suite.round trip" time="0.041"/>
    <testcase name="v32_m4" classname="valency.suite.earley" time="0.005"/>
    <testcase name="v32_m4" classname="valency.suite.round trip" time="0.045"/>
    <testcase name="v221_m0" classname="valency.suite.earley" time="0.002"/>
    <testcase name="v221_m0" classname="valency.suite.round trip" time="0.060"/>
    <testcase name="v221_m1" classname="valency.suite.earley" time="0.002"/>
    <testcase name="v221_m1" classname="valency.suite.round trip" time="0.070"/>
    <testcase name="v221_m2" classname="valency.suite.earley" time="0.002"/>
    <testcase name="v221_m2" classname="valency.suite.round trip" time="0.115"/>
    <testcase name="v221_m3" classname="valency.suite.earley" time="0.006"/>
    <testcase name="v221_m3" classname="valency.suite.round trip" time="0.101"/>
    <testcase name="v221_m4" classname="valency.suite.earley" time="0.002"/>
    <testcase name="v221_m4" classname="valency.suite.round trip" time="0.252"/>
    <testcase name="v232_m0" classname="valency.suite.earley" time="0.008"/>
    <testcase name="v232_m0" classname="valency.suite.round trip" time="0.427"/>
    <testcase name="v232_m1" classname="valency.suite.earley" time="0.003"/>
    <testcase name="v232_m1" classname="valency.suite.round trip" time="0.342"/>
    <testcase name="v232_m2" classname="valency.suite.earley" time="0.004"/>
    <testcase name="v232_m2" classname="valency.suite.round trip" time="0.321"/>
    <testcase name="v232_m3" classname="valency.suite.earley" time="0.007"/>
    <testcase name="v232_m3" classname="valency.suite.round trip" time="0.488"/>
    <testcase name="v232_m4" classname="valency.suite.earley" time="0.005"/>
    <testcase name="v232_m4" classname="valency.suite.round trip" time="0.565"/>
    <testcase name="v322_m0" classname="valency.suite.earley" time="0.009"/>
    <testcase name="v322_m0" classname="valency.suite.round trip" time="0.258"/>
    <testcase name="v322_m1" classname="valency.suite.earley" time="0.010"/>
    <testcase name="v322_m1" classname="valency.suite.round trip" time="0.230"/>
    <testcase name="v322_m2" classname="valency.suite.earley" time="0.004"/>
    <testcase name="v322_m2" classname="valency.suite.round trip" time="0.308"/>
    <testcase name="v322_m3" classname="valency.suite.earley" time="0.004"/>
    <testcase name="v322_m3" classname="valency.suite.round trip" time="0.444"/>
    <testcase name="v322_m4" classname="valency.suite.earley" time="0.004"/>
    <testcase name="v322_m4" classname="valency.suite.round trip" time="0.476"/>
  </testsuite>
</testsuites>
