<?xml version="1.0" encoding="UTF-8"?>
<testsuites name="Tests: english" tests="330" failures="0" errors="0" time="12.309">
  <testsuite name="input.sem" tests="2" failures="0" errors="0" time="0.353">
    <testcase name="line 2" classname="input.sem.earley" time="0.074"/>
    <testcase name="line 2" classname="input.sem.round trip" time="0.278"/>
  </testsuite>
  <testsuite name="phenomena.suite" tests="131" failures="0" errors="0" time="4.155">
    <testcase name="frames_weather" classname="phenomena.suite.earley" time="0.005"/>
    <testcase name="frames_weather" classname="phenomena.suite.round trip" time="0.046"/>
    <testcase name="frames_intransitive" classname="phenomena.suite.earley" time="0.010"/>
    <testcase name="frames_intransitive" classname="phenomena.suite.round trip" time="0.018"/>
    <testcase name="frames_transitive" classname="phenomena.suite.earley" time="0.015"/>
    <testcase name="frames_transitive" classname="phenomena.suite.round trip" time="0.142"/>
    <testcase name="frames_dative" classname="phenomena.suite.earley" time="0.019"/>
    <testcase name="frames_dative" classname="phenomena.suite.round trip" time="0.118"/>
    <testcase name="frames_dative_pronoun" classname="phenomena.suite.earley" time="0.010"/>
    <testcase name="frames_dative_pronoun" classname="phenomena.suite.round trip" time="0.046"/>
    <testcase name="frames_particle" classname="phenomena.suite.earley" time="0.003"/>
    <testcase name="frames_particle" classname="phenomena.suite.round trip" time="0.152"/>
    <testcase name="frames_particle_pronoun" classname="phenomena.suite.earley" time="0.007"/>
    <testcase name="frames_particle_pronoun" classname="phenomena.suite.round trip" time="0.048"/>
    <testcase name="frames_prepositional" classname="phenomena.suite.earley" time="0.025"/>
    <testcase name="frames_prepositional" classname="phenomena.suite.round trip" time="0.041"/>
    <testcase name="frames_resultative" classname="phenomena.suite.earley" time="0.013"/>
    <testcase name="frames_resultative" classname="phenomena.suite.round trip" time="0.068"/>
    <testcase name="frames_sentential" classname="phenomena.suite.earley" time="0.042"/>
    <testcase name="frames_sentential" classname="phenomena.suite.round trip" time="1.063"/>
    <testcase name="frames_subject_control" classname="phenomena.suite.earley" time="0.012"/>
    <testcase name="frames_subject_control" classname="phenomena.suite.round trip" time="0.015"/>
    <testcase name="frames_object_control" classname="phenomena.suite.earley" time="0.003"/>
    <testcase name="frames_object_control" classname="phenomena.suite.round trip" time="0.106"/>
    <testcase name="frames_promise" classname="phenomena.suite.earley" time="0.012"/>
    <testcase name="frames_promise" classname="phenomena.suite.round trip" time="0.094"/>
    <testcase name="frames_raising" classname="phenomena.suite.earley" time="0.012"/>
    <testcase name="frames_raising" classname="phenomena.suite.round trip" time="0.052"/>
    <testcase name="frames_bare_infinitive" classname="phenomena.suite.earley" time="0.003"/>
    <testcase name="frames_bare_infinitive" classname="phenomena.suite.round trip" time="0.055"/>
    <testcase name="frames_copula" classname="phenomena.suite.earley" time="0.007"/>
    <testcase name="frames_copula" classname="phenomena.suite.round trip" time="0.012"/>
    <testcase name="frames_extraposition" classname="phenomena.suite.earley" time="0.007"/>
    <testcase name="frames_extraposition" classname="phenomena.suite.round trip" time="0.029"/>
    <testcase name="frames_tough" classname="phenomena.suite.earley" time="0.003"/>
    <testcase name="frames_tough" classname="phenomena.suite.round trip" time="0.103"/>
    <testcase name="passive_short" classname="phenomena.suite.earley" time="0.008"/>
    <testcase name="passive_short" classname="phenomena.suite.round trip" time="0.005"/>
    <testcase name="passive_none" classname="phenomena.suite.earley" time="0.002"/>
    <testcase name="passive_none" classname="phenomena.suite.round trip" time="0.004"/>
    <testcase name="cleft_subject" classname="phenomena.suite.earley" time="0.002"/>
    <testcase name="cleft_subject" classname="phenomena.suite.round trip" time="0.034"/>
    <testcase name="cleft_object" classname="phenomena.suite.earley" time="0.003"/>
    <testcase name="cleft_object" classname="phenomena.suite.round trip" time="0.042"/>
    <testcase name="topic_object" classname="phenomena.suite.earley" time="0.005"/>
    <testcase name="topic_object" classname="phenomena.suite.round trip" time="0.016"/>
    <testcase name="relative_subject" classname="phenomena.suite.earley" time="0.012"/>
    <testcase name="relative_subject" classname="phenomena.suite.round trip" time="0.119"/>
    <testcase name="relative_object" classname="phenomena.suite.earley" time="0.003"/>
    <testcase name="relative_object" classname="phenomena.suite.round trip" time="0.223"/>
    <testcase name="relative_oblique" classname="phenomena.suite.earley" time="0.004"/>
    <testcase name="relative_oblique" classname="phenomena.suite.round trip" time="0.168"/>
    <testcase name="relative_owner" classname="phenomena.suite.earley" time="0.003"/>
    <testcase name="relative_owner" classname="phenomena.suite.round trip" time="0.044"/>
    <testcase name="relative_aside" classname="phenomena.suite.earley" time="0.014"/>
    <testcase name="relative_aside" classname="phenomena.suite.round trip" time="0.067"/>
    <testcase name="question_yes_no" classname="phenomena.suite.earley" time="0.011"/>
    <testcase name="question_yes_no" classname="phenomena.suite.round trip" time="0.025"/>
    <testcase name="question_subject" classname="phenomena.suite.earley" time="0.008"/>
    <testcase name="question_subject" classname="phenomena.suite.round trip" time="0.003"/>
    <testcase name="question_object" classname="phenomena.suite.earley" time="0.011"/>
    <testcase name="question_object" classname="phenomena.suite.round trip" time="0.057"/>
    <testcase name="question_long_distance" classname="phenomena.suite.earley" time="0.004"/>
    <testcase name="question_long_distance" classname="phenomena.suite.round trip" time="0.087"/>
    <testcase name="question_that_trace" classname="phenomena.suite.earley" time="0.002"/>
    <testcase name="question_that_trace" classname="phenomena.suite.round trip" time="0.025"/>
    <testcase name="question_adjunct" classname="phenomena.suite.earley" time="0.002"/>
    <testcase name="question_adjunct" classname="phenomena.suite.round trip" time="0.022"/>
    <testcase name="question_embedded" classname="phenomena.suite.earley" time="0.002"/>
    <testcase name="question_embedded" classname="phenomena.suite.round trip" time="0.035"/>
    <testcase name="question_tag" classname="phenomena.suite.earley" time="0.002"/>
    <testcase name="question_tag" classname="phenomena.suite.round trip" time="0.018"/>
    <testcase name="imperative_plain" classname="phenomena.suite.earley" time="0.002"/>
    <testcase name="imperative_plain" classname="phenomena.suite.round trip" time="0.005"/>
    <testcase name="imperative_negative" classname="phenomena.suite.earley" time="0.002"/>
    <testcase name="imperative_negative" classname="phenomena.suite.round trip" time="0.005"/>
    <testcase name="auxiliaries_all" classname="phenomena.suite.earley" time="0.002"/>
    <testcase name="auxiliaries_all" classname="phenomena.suite.round trip" time="0.018"/>
    <testcase name="auxiliaries_do_support" classname="phenomena.suite.earley" time="0.001"/>
    <testcase name="auxiliaries_do_support" classname="phenomena.suite.round trip" time="0.003"/>
    <testcase name="auxiliaries_no_do" classname="phenomena.suite.earley" time="0.002"/>
    <testcase name="auxiliaries_no_do" classname="phenomena.suite.round trip" time="0.011"/>
    <testcase name="auxiliaries_cannot" classname="phenomena.suite.earley" time="0.002"/>
    <testcase name="auxiliaries_cannot" classname="phenomena.suite.round trip" time="0.013"/>
    <testcase name="auxiliaries_negative_question" classname="phenomena.suite.earley" time="0.002"/>
    <testcase name="auxiliaries_negative_question" classname="phenomena.suite.round trip" time="0.018"/>
    <testcase name="agreement_past_be" classname="phenomena.suite.earley" time="0.002"/>
    <testcase name="agreement_past_be" classname="phenomena.suite.round trip" time="0.007"/>
    <testcase name="agreement_coordination" classname="phenomena.suite.earley" time="0.003"/>
    <testcase name="agreement_coordination" classname="phenomena.suite.round trip" time="0.030"/>
    <testcase name="agreement_or" classname="phenomena.suite.earley" time="0.004"/>
    <testcase name="agreement_or" classname="phenomena.suite.round trip" time="0.006"/>
    <testcase name="pronoun_case" classname="phenomena.suite.earley" time="0.002"/>
    <testcase name="pronoun_case" classname="phenomena.suite.round trip" time="0.021"/>
    <testcase name="pronoun_reflexive" classname="phenomena.suite.earley" time="0.011"/>
    <testcase name="pronoun_reflexive" classname="phenomena.suite.round trip" time="0.048"/>
    <testcase name="possessive_plural" classname="phenomena.suite.earley" time="0.010"/>
    <testcase name="possessive_plural" classname="phenomena.suite.round trip" time="0.011"/>
    <testcase name="possessive_regular" classname="phenomena.suite.earley" time="0.009"/>
    <testcase name="possessive_regular" classname="phenomena.suite.round trip" time="0.015"/>
    <testcase name="article_an" classname="phenomena.suite.earley" time="0.004"/>
    <testcase name="article_an" classname="phenomena.suite.round trip" time="0.008"/>
    <testcase name="article_sound" classname="phenomena.suite.earley" time="0.006"/>
    <testcase name="article_sound" classname="phenomena.suite.round trip" time="0.016"/>
    <testcase name="number_plural" classname="phenomena.suite.earley" time="0.002"/>
    <testcase name="number_plural" classname="phenomena.suite.round trip" time="0.029"/>
    <testcase name="number_one" classname="phenomena.suite.earley" time="0.002"/>
    <testcase name="number_one" classname="phenomena.suite.round trip" time="0.003"/>
    <testcase name="noun_mass" classname="phenomena.suite.earley" time="0.003"/>
    <testcase name="noun_mass" classname="phenomena.suite.round trip" time="0.014"/>
    <testcase name="noun_count_needs_determiner" classname="phenomena.suite.earley" time="0.021"/>
    <testcase name="noun_compound" classname="phenomena.suite.earley" time="0.010"/>
    <testcase name="noun_compound" classname="phenomena.suite.round trip" time="0.004"/>
    <testcase name="adjective_order" classname="phenomena.suite.earley" time="0.001"/>
    <testcase name="adjective_order" classname="phenomena.suite.round trip" time="0.008"/>
    <testcase name="adjective_ending" classname="phenomena.suite.earley" time="0.002"/>
    <testcase name="adjective_ending" classname="phenomena.suite.round trip" time="0.013"/>
    <testcase name="adjective_long" classname="phenomena.suite.earley" time="0.002"/>
    <testcase name="adjective_long" classname="phenomena.suite.round trip" time="0.006"/>
    <testcase name="adverb_manner" classname="phenomena.suite.earley" time="0.002"/>
    <testcase name="adverb_manner" classname="phenomena.suite.round trip" time="0.047"/>
    <testcase name="adverb_sentence" classname="phenomena.suite.earley" time="0.016"/>
    <testcase name="adverb_sentence" classname="phenomena.suite.round trip" time="0.049"/>
    <testcase name="preposition_attachment" classname="phenomena.suite.earley" time="0.002"/>
    <testcase name="preposition_attachment" classname="phenomena.suite.round trip" time="0.025"/>
    <testcase name="coordination_list" classname="phenomena.suite.earley" time="0.003"/>
    <testcase name="coordination_list" classname="phenomena.suite.round trip" time="0.033"/>
    <testcase name="coordination_clauses" classname="phenomena.suite.earley" time="0.002"/>
    <testcase name="coordination_clauses" classname="phenomena.suite.round trip" time="0.016"/>
    <testcase name="subordinate_clause" classname="phenomena.suite.earley" time="0.002"/>
    <testcase name="subordinate_clause" classname="phenomena.suite.round trip" time="0.033"/>
  </testsuite>
  <testsuite name="sentences.txt" tests="85" failures="0" errors="0" time="1.089">
    <testcase name="The baker sold the teacher a cake." classname="sentences.txt.parse" time="0.019"/>
    <testcase name="The baker sold the teacher a cake." classname="sentences.txt.round trip" time="0.045"/>
    <testcase name="The nurse looked after the twins." classname="sentences.txt.parse" time="0.015"/>
    <testcase name="The nurse looked after the twins." classname="sentences.txt.round trip" time="0.015"/>
    <testcase name="Faye picked the letter up." classname="sentences.txt.parse" time="0.016"/>
    <testcase name="Faye picked the letter up." classname="sentences.txt.round trip" time="0.022"/>
    <testcase name="There seems to be a mistake." classname="sentences.txt.parse" time="0.016"/>
    <testcase name="There seems to be a mistake." classname="sentences.txt.round trip" time="0.031"/>
    <testcase name="It surprised Bob that the train had left." classname="sentences.txt.parse" time="0.014"/>
    <testcase name="It surprised Bob that the train had left." classname="sentences.txt.round trip" time="0.023"/>
    <testcase name="Dora persuaded Martin to sell his boat." classname="sentences.txt.parse" time="0.018"/>
    <testcase name="Dora persuaded Martin to sell his boat." classname="sentences.txt.round trip" time="0.043"/>
    <testcase name="*Dora put the book." classname="sentences.txt.parse" time="0.003"/>
    <testcase name="*Faye called up him." classname="sentences.txt.parse" time="0.002"/>
    <testcase name="*There tried to be a mistake." classname="sentences.txt.parse" time="0.007"/>
    <testcase name="*Martin relies of her." classname="sentences.txt.parse" time="0.017"/>
    <testcase name="The geese are hungry." classname="sentences.txt.parse" time="0.005"/>
    <testcase name="The geese are hungry." classname="sentences.txt.round trip" time="0.004"/>
    <testcase name="She and I have met." classname="sentences.txt.parse" time="0.008"/>
    <testcase name="She and I have met." classname="sentences.txt.round trip" time="0.009"/>
    <testcase name="Nobody blames himself." classname="sentences.txt.parse" time="0.008"/>
    <testcase name="Nobody blames himself." classname="sentences.txt.round trip" time="0.022"/>
    <testcase name="*The geese is hungry." classname="sentences.txt.parse" time="0.003"/>
    <testcase name="*Them laughed." classname="sentences.txt.parse" time="0.001"/>
    <testcase name="*Bob thanked she." classname="sentences.txt.parse" time="0.002"/>
    <testcase name="*These child sleeps." classname="sentences.txt.parse" time="0.002"/>
    <testcase name="*The girls enjoyed herself." classname="sentences.txt.parse" time="0.002"/>
    <testcase name="*She needs an advice." classname="sentences.txt.parse" time="0.002"/>
    <testcase name="She doesn't swim." classname="sentences.txt.parse" time="0.003"/>
    <testcase name="She doesn't swim." classname="sentences.txt.round trip" time="0.013"/>
    <testcase name="They've been waiting for an hour." classname="sentences.txt.parse" time="0.024"/>
    <testcase name="They've been waiting for an hour." classname="sentences.txt.round trip" time="0.022"/>
    <testcase name="I'm not tired." classname="sentences.txt.parse" time="0.003"/>
    <testcase name="I'm not tired." classname="sentences.txt.round trip" time="0.013"/>
    <testcase name="Won't you come?" classname="sentences.txt.parse" time="0.003"/>
    <testcase name="Won't you come?" classname="sentences.txt.round trip" time="0.010"/>
    <testcase name="He'd have been warned." classname="sentences.txt.parse" time="0.009"/>
    <testcase name="He'd have been warned." classname="sentences.txt.round trip" time="0.010"/>
    <testcase name="*She swims not." classname="sentences.txt.parse" time="0.002"/>
    <testcase name="*She does not be tired." classname="sentences.txt.parse" time="0.002"/>
    <testcase name="*He must can swim." classname="sentences.txt.parse" time="0.004"/>
    <testcase name="*They have leaving." classname="sentences.txt.parse" time="0.002"/>
    <testcase name="*She goed." classname="sentences.txt.parse" time="0.001"/>
    <testcase name="Which letter did Dora say that Bob had burned?" classname="sentences.txt.parse" time="0.017"/>
    <testcase name="Which letter did Dora say that Bob had burned?" classname="sentences.txt.round trip" time="0.042"/>
    <testcase name="To whom did Faye send the parcel?" classname="sentences.txt.parse" time="0.005"/>
    <testcase name="To whom did Faye send the parcel?" classname="sentences.txt.round trip" time="0.018"/>
    <testcase name="Who do you think arrived?" classname="sentences.txt.parse" time="0.006"/>
    <testcase name="Who do you think arrived?" classname="sentences.txt.round trip" time="0.033"/>
    <testcase name="The farmer whose horse won smiled." classname="sentences.txt.parse" time="0.003"/>
    <testcase name="The farmer whose horse won smiled." classname="sentences.txt.round trip" time="0.007"/>
    <testcase name="The letter Bob wrote arrived." classname="sentences.txt.parse" time="0.012"/>
    <testcase name="The letter Bob wrote arrived." classname="sentences.txt.round trip" time="0.012"/>
    <testcase name="Dora, who hates music, left." classname="sentences.txt.parse" time="0.004"/>
    <testcase name="Dora, who hates music, left." classname="sentences.txt.round trip" time="0.016"/>
    <testcase name="Martin left, didn't he?" classname="sentences.txt.parse" time="0.011"/>
    <testcase name="Martin left, didn't he?" classname="sentences.txt.round trip" time="0.017"/>
    <testcase name="*Who do you think that arrived?" classname="sentences.txt.parse" time="0.007"/>
    <testcase name="*What did Dora meet the man who wrote?" classname="sentences.txt.parse" time="0.004"/>
    <testcase name="*The farmer which won smiled." classname="sentences.txt.parse" time="0.002"/>
    <testcase name="*Swims she?" classname="sentences.txt.parse" time="0.002"/>
    <testcase name="*Martin left, did she?" classname="sentences.txt.parse" time="0.002"/>
    <testcase name="Forty-two students passed." classname="sentences.txt.parse" time="0.008"/>
    <testcase name="Forty-two students passed." classname="sentences.txt.round trip" time="0.008"/>
    <testcase name="Two of my sister's friends came on Friday evening." classname="sentences.txt.parse" time="0.031"/>
    <testcase name="Two of my sister's friends came on Friday evening." classname="sentences.txt.round trip" time="0.019"/>
    <testcase name="Mr. Okafor is older than Dora." classname="sentences.txt.parse" time="0.012"/>
    <testcase name="Mr. Okafor is older than Dora." classname="sentences.txt.round trip" time="0.019"/>
    <testcase name="The river is extremely deep." classname="sentences.txt.parse" time="0.012"/>
    <testcase name="The river is extremely deep." classname="sentences.txt.round trip" time="0.013"/>
    <testcase name="Dora has probably never seen it." classname="sentences.txt.parse" time="0.011"/>
    <testcase name="Dora has probably never seen it." classname="sentences.txt.round trip" time="0.014"/>
    <testcase name="*Three cat sleep." classname="sentences.txt.parse" time="0.006"/>
    <testcase name="*The old very dog barks." classname="sentences.txt.parse" time="0.003"/>
    <testcase name="*Dora opened slowly the door." classname="sentences.txt.parse" time="0.002"/>
    <testcase name="Dora, Bob, and Faye sang." classname="sentences.txt.parse" time="0.017"/>
    <testcase name="Dora, Bob, and Faye sang." classname="sentences.txt.round trip" time="0.052"/>
    <testcase name="Neither Bob nor Martin cooks." classname="sentences.txt.parse" time="0.009"/>
    <testcase name="Neither Bob nor Martin cooks." classname="sentences.txt.round trip" time="0.022"/>
    <testcase name="Bob washed and dried the plates." classname="sentences.txt.parse" time="0.015"/>
    <testcase name="Bob washed and dried the plates." classname="sentences.txt.round trip" time="0.047"/>
    <testcase name="Although it was raining, the children played in the garden." classname="sentences.txt.parse" time="0.027"/>
    <testcase name="Although it was raining, the children played in the garden." classname="sentences.txt.round trip" time="0.014"/>
    <testcase name="*Either Bob and Martin cooks." classname="sentences.txt.parse" time="0.006"/>
    <testcase name="*Dora and Bob sings." classname="sentences.txt.parse" time="0.008"/>
  </testsuite>
  <testsuite name="telescope.sem" tests="2" failures="0" errors="0" time="0.053">
    <testcase name="line 2" classname="telescope.sem.earley" time="0.002"/>
    <testcase name="line 2" classname="telescope.sem.round trip" time="0.051"/>
  </testsuite>
  <testsuite name="valency.suite" tests="110" failures="0" errors="0" time="6.659">
    <testcase name="v1_m0" classname="valency.suite.earley" time="0.001"/>
    <testcase name="v1_m0" classname="valency.suite.round trip" time="0.004"/>
    <testcase name="v1_m1" classname="valency.suite.earley" time="0.003"/>
    <testcase name="v1_m1" classname="valency.suite.round trip" time="0.003"/>
    <testcase name="v1_m2" classname="valency.suite.earley" time="0.001"/>
    <testcase name="v1_m2" classname="valency.suite.round trip" time="0.012"/>
    <testcase name="v1_m3" classname="valency.suite.earley" time="0.006"/>
    <testcase name="v1_m3" classname="valency.suite.round trip" time="0.046"/>
    <testcase name="v1_m4" classname="valency.suite.earley" time="0.010"/>
    <testcase name="v1_m4" classname="valency.suite.round trip" time="0.150"/>
    <testcase name="v2_m0" classname="valency.suite.earley" time="0.002"/>
    <testcase name="v2_m0" classname="valency.suite.round trip" time="0.025"/>
    <testcase name="v2_m1" classname="valency.suite.earley" time="0.005"/>
    <testcase name="v2_m1" classname="valency.suite.round trip" time="0.009"/>
    <testcase name="v2_m2" classname="valency.suite.earley" time="0.001"/>
    <testcase name="v2_m2" classname="valency.suite.round trip" time="0.011"/>
    <testcase name="v2_m3" classname="valency.suite.earley" time="0.002"/>
    <testcase name="v2_m3" classname="valency.suite.round trip" time="0.039"/>
    <testcase name="v2_m4" classname="valency.suite.earley" time="0.002"/>
    <testcase name="v2_m4" classname="valency.suite.round trip" time="0.069"/>
    <testcase name="v3_m0" classname="valency.suite.earley" time="0.006"/>
    <testcase name="v3_m0" classname="valency.suite.round trip" time="0.051"/>
    <testcase name="v3_m1" classname="valency.suite.earley" time="0.002"/>
    <testcase name="v3_m1" classname="valency.suite.round trip" time="0.025"/>
    <testcase name="v3_m2" classname="valency.suite.earley" time="0.002"/>
    <testcase name="v3_m2" classname="valency.suite.round trip" time="0.041"/>
    <testcase name="v3_m3" classname="valency.suite.earley" time="0.002"/>
    <testcase name="v3_m3" classname="valency.suite.round trip" time="0.041"/>
    <testcase name="v3_m4" classname="valency.suite.earley" time="0.009"/>
    <testcase name="v3_m4" classname="valency.suite.round trip" time="0.074"/>
    <testcase name="v21_m0" classname="valency.suite.earley" time="0.002"/>
    <testcase name="v21_m0" classname="valency.suite.round trip" time="0.041"/>
    <testcase name="v21_m1" classname="valency.suite.earley" time="0.002"/>
    <testcase name="v21_m1" classname="valency.suite.round trip" time="0.054"/>
    <testcase name="v21_m2" classname="valency.suite.earley" time="0.002"/>
    <testcase name="v21_m2" classname="valency.suite.round trip" time="0.026"/>
    <testcase name="v21_m3" classname="valency.suite.earley" time="0.007"/>
    <testcase name="v21_m3" classname="valency.suite.round trip" time="0.057"/>
    <testcase name="v21_m4" classname="valency.suite.earley" time="0.005"/>
    <testcase name="v21_m4" classname="valency.suite.round trip" time="0.076"/>
    <testcase name="v22_m0" classname="valency.suite.earley" time="0.002"/>
    <testcase name="v22_m0" classname="valency.suite.round trip" time="0.044"/>
    <testcase name="v22_m1" classname="valency.suite.earley" time="0.002"/>
    <testcase name="v22_m1" classname="valency.suite.round trip" time="0.101"/>
    <testcase name="v22_m2" classname="valency.suite.earley" time="0.006"/>
    <testcase name="v22_m2" classname="valency.suite.round trip" time="0.057"/>
    <testcase name="v22_m3" classname="valency.suite.earley" time="0.004"/>
    <testcase name="v22_m3" classname="valency.suite.round trip" time="0.064"/>
    <testcase name="v22_m4" classname="valency.suite.earley" time="0.003"/>
    <testcase name="v22_m4" classname="valency.suite.round trip" time="0.149"/>
    <testcase name="v23_m0" classname="valency.suite.earley" time="0.004"/>
    <testcase name="v23_m0" classname="valency.suite.round trip" time="0.157"/>
    <testcase name="v23_m1" classname="valency.suite.earley" time="0.003"/>
    <testcase name="v23_m1" classname="valency.suite.round trip" time="0.201"/>
    <testcase name="v23_m2" classname="valency.suite.earley" time="0.006"/>
    <testcase name="v23_m2" classname="valency.suite.round trip" time="0.179"/>
    <testcase name="v23_m3" classname="valency.suite.earley" time="0.002"/>
    <testcase name="v23_m3" classname="valency.suite.round trip" time="0.160"/>
    <testcase name="v23_m4" classname="valency.suite.earley" time="0.003"/>
    <testcase name="v23_m4" classname="valency.suite.round trip" time="0.113"/>
    <testcase name="v31_m0" classname="valency.suite.earley" time="0.002"/>
    <testcase name="v31_m0" classname="valency.suite.round trip" time="0.016"/>
    <testcase name="v31_m1" classname="valency.suite.earley" time="0.002"/>
    <testcase name="v31_m1" classname="valency.suite.round trip" time="0.024"/>
    <testcase name="v31_m2" classname="valency.suite.earley" time="0.002"/>
    <testcase name="v31_m2" classname="valency.suite.round trip" time="0.012"/>
    <testcase name="v31_m3" classname="valency.suite.earley" time="0.004"/>
    <testcase name="v31_m3" classname="valency.suite.round trip" time="0.031"/>
    <testcase name="v31_m4" classname="valency.suite.earley" time="0.004"/>
    <testcase name="v31_m4" classname="valency.suite.round trip" time="0.042"/>
    <testcase name="v32_m0" classname="valency.suite.earley" time="0.004"/>
    <testcase name="v32_m0" classname="valency.suite.round trip" time="0.057"/>
    <testcase name="v32_m1" classname="valency.suite.earley" time="0.010"/>
    <testcase name="v32_m1" classname="valency.suite.round trip" time="0.051"/>
    <testcase name="v32_m2" classname="valency.suite.earley" time="0.002"/>
    <testcase name="v32_m2" classname="valency.suite.round trip" time="0.073"/>
    <testcase name="v32_m3" classname="valency.suite.earley" time="0.002"/>
    <testcase name="v32_m3" classname="valency.suite.round trip" time="0.043"/>
    <testcase name="v32_m4" classname="valency.suite.earley" time="0.002"/>
    <testcase name="v32_m4" classname="valency.suite.round trip" time="0.041"/>
    <testcase name="v221_m0" classname="valency.suite.earley" time="0.002"/>
    <testcase name="v221_m0" classname="valency.suite.round trip" time="0.084"/>
    <testcase name="v221_m1" classname="valency.suite.earley" time="0.003"/>
    <testcase name="v221_m1" classname="valency.suite.round trip" time="0.085"/>
    <testcase name="v221_m2" classname="valency.suite.earley" time="0.004"/>
    <testcase name="v221_m2" classname="valency.suite.round trip" time="0.079"/>
    <testcase name="v221_m3" classname="valency.suite.earley" time="0.007"/>
    <testcase name="v221_m3" classname="valency.suite.round trip" time="0.092"/>
    <testcase name="v221_m4" classname="valency.suite.earley" time="0.003"/>
    <testcase name="v221_m4" classname="valency.suite.round trip" time="0.227"/>
    <testcase name="v232_m0" classname="valency.suite.earley" time="0.005"/>
    <testcase name="v232_m0" classname="valency.suite.round trip" time="0.314"/>
    <testcase name="v232_m1" classname="valency.suite.earley" time="0.003"/>
    <testcase name="v232_m1" classname="valency.suite.round trip" time="0.379"/>
    <testcase name="v232_m2" classname="valency.suite.earley" time="0.003"/>
    <testcase name="v232_m2" classname="valency.suite.round trip" time="0.343"/>
    <testcase name="v232_m3" classname="valency.suite.earley" time="0.003"/>
    <testcase name="v232_m3" classname="valency.suite.round trip" time="0.439"/>
    <testcase name="v232_m4" classname="valency.suite.earley" time="0.020"/>
    <testcase name="v232_m4" classname="valency.suite.round trip" time="0.447"/>
    <testcase name="v322_m0" classname="valency.suite.earley" time="0.003"/>
    <testcase name="v322_m0" classname="valency.suite.round trip" time="0.222"/>
    <testcase name="v322_m1" classname="valency.suite.earley" time="0.004"/>
    <testcase name="v322_m1" classname="valency.suite.round trip" time="0.248"/>
    <testcase name="v322_m2" classname="valency.suite.earley" time="0.003"/>
    <testcase name="v322_m2" classname="valency.suite.round trip" time="0.271"/>
    <testcase name="v322_m3" classname="valency.suite.earley" time="0.003"/>
    <testcase name="v322_m3" classname="valency.suite.round trip" time="0.351"/>
    <testcase name="v322_m4" classname="valency.suite.earley" time="0.012"/>
    <testcase name="v322_m4" classname="valency.suite.round trip" time="0.385"/>
  </testsuite>
</testsuites>
