<?xml version="1.0" encoding="UTF-8"?>
<testsuites name="Tests: french" tests="402" failures="0" errors="0" time="41.951">
  <testsuite name="input.sem" tests="2" failures="0" errors="0" time="0.937">
    <testcase name="line 1" classname="input.sem.earley" time="0.183"/>
    <testcase name="line 1" classname="input.sem.round trip" time="0.755"/>
  </testsuite>
  <testsuite name="phenomena.suite" tests="186" failures="0" errors="0" time="8.897">
    <testcase name="present" classname="phenomena.suite.earley" time="0.028"/>
    <testcase name="present" classname="phenomena.suite.round trip" time="0.165"/>
    <testcase name="plural" classname="phenomena.suite.earley" time="0.006"/>
    <testcase name="plural" classname="phenomena.suite.round trip" time="0.043"/>
    <testcase name="first-person" classname="phenomena.suite.earley" time="0.040"/>
    <testcase name="first-person" classname="phenomena.suite.round trip" time="0.429"/>
    <testcase name="adjectives" classname="phenomena.suite.earley" time="0.019"/>
    <testcase name="adjectives" classname="phenomena.suite.round trip" time="0.348"/>
    <testcase name="adjective-order" classname="phenomena.suite.earley" time="0.012"/>
    <testcase name="adjective-order" classname="phenomena.suite.round trip" time="0.069"/>
    <testcase name="bel" classname="phenomena.suite.earley" time="0.012"/>
    <testcase name="bel" classname="phenomena.suite.round trip" time="0.051"/>
    <testcase name="de-before-adjective" classname="phenomena.suite.earley" time="0.003"/>
    <testcase name="de-before-adjective" classname="phenomena.suite.round trip" time="0.092"/>
    <testcase name="predicate" classname="phenomena.suite.earley" time="0.009"/>
    <testcase name="predicate" classname="phenomena.suite.round trip" time="0.068"/>
    <testcase name="epicene" classname="phenomena.suite.earley" time="0.003"/>
    <testcase name="epicene" classname="phenomena.suite.round trip" time="0.070"/>
    <testcase name="elision" classname="phenomena.suite.earley" time="0.015"/>
    <testcase name="elision" classname="phenomena.suite.round trip" time="0.290"/>
    <testcase name="aspirate-verb" classname="phenomena.suite.earley" time="0.009"/>
    <testcase name="aspirate-verb" classname="phenomena.suite.round trip" time="0.077"/>
    <testcase name="mute-verb" classname="phenomena.suite.earley" time="0.017"/>
    <testcase name="mute-verb" classname="phenomena.suite.round trip" time="0.038"/>
    <testcase name="au" classname="phenomena.suite.earley" time="0.023"/>
    <testcase name="au" classname="phenomena.suite.round trip" time="0.081"/>
    <testcase name="a-l" classname="phenomena.suite.earley" time="0.027"/>
    <testcase name="a-l" classname="phenomena.suite.round trip" time="0.081"/>
    <testcase name="du" classname="phenomena.suite.earley" time="0.029"/>
    <testcase name="du" classname="phenomena.suite.round trip" time="0.063"/>
    <testcase name="de-des" classname="phenomena.suite.earley" time="0.036"/>
    <testcase name="de-des" classname="phenomena.suite.round trip" time="0.095"/>
    <testcase name="clitic-does-not-contract" classname="phenomena.suite.earley" time="0.043"/>
    <testcase name="clitic-does-not-contract" classname="phenomena.suite.round trip" time="0.206"/>
    <testcase name="etre" classname="phenomena.suite.earley" time="0.003"/>
    <testcase name="etre" classname="phenomena.suite.round trip" time="0.037"/>
    <testcase name="avoir" classname="phenomena.suite.earley" time="0.007"/>
    <testcase name="avoir" classname="phenomena.suite.round trip" time="0.023"/>
    <testcase name="etre-without-object" classname="phenomena.suite.earley" time="0.006"/>
    <testcase name="etre-without-object" classname="phenomena.suite.round trip" time="0.045"/>
    <testcase name="avoir-with-object" classname="phenomena.suite.earley" time="0.021"/>
    <testcase name="avoir-with-object" classname="phenomena.suite.round trip" time="0.170"/>
    <testcase name="future" classname="phenomena.suite.earley" time="0.003"/>
    <testcase name="future" classname="phenomena.suite.round trip" time="0.079"/>
    <testcase name="pluperfect" classname="phenomena.suite.earley" time="0.003"/>
    <testcase name="pluperfect" classname="phenomena.suite.round trip" time="0.088"/>
    <testcase name="future-perfect" classname="phenomena.suite.earley" time="0.003"/>
    <testcase name="future-perfect" classname="phenomena.suite.round trip" time="0.068"/>
    <testcase name="imperfect" classname="phenomena.suite.earley" time="0.035"/>
    <testcase name="imperfect" classname="phenomena.suite.round trip" time="0.169"/>
    <testcase name="progressive" classname="phenomena.suite.earley" time="0.023"/>
    <testcase name="progressive" classname="phenomena.suite.round trip" time="0.212"/>
    <testcase name="conditional" classname="phenomena.suite.earley" time="0.003"/>
    <testcase name="conditional" classname="phenomena.suite.round trip" time="0.035"/>
    <testcase name="negation" classname="phenomena.suite.earley" time="0.010"/>
    <testcase name="negation" classname="phenomena.suite.round trip" time="0.020"/>
    <testcase name="negation-compound" classname="phenomena.suite.earley" time="0.007"/>
    <testcase name="negation-compound" classname="phenomena.suite.round trip" time="0.034"/>
    <testcase name="negation-de" classname="phenomena.suite.earley" time="0.008"/>
    <testcase name="negation-de" classname="phenomena.suite.round trip" time="0.195"/>
    <testcase name="negation-infinitive" classname="phenomena.suite.earley" time="0.023"/>
    <testcase name="negation-infinitive" classname="phenomena.suite.round trip" time="0.063"/>
    <testcase name="never" classname="phenomena.suite.earley" time="0.006"/>
    <testcase name="never" classname="phenomena.suite.round trip" time="0.027"/>
    <testcase name="passive" classname="phenomena.suite.earley" time="0.014"/>
    <testcase name="passive" classname="phenomena.suite.round trip" time="0.196"/>
    <testcase name="agentless" classname="phenomena.suite.earley" time="0.027"/>
    <testcase name="agentless" classname="phenomena.suite.round trip" time="0.040"/>
    <testcase name="no-passive" classname="phenomena.suite.earley" time="0.021"/>
    <testcase name="no-passive" classname="phenomena.suite.round trip" time="0.069"/>
    <testcase name="object-clitic" classname="phenomena.suite.earley" time="0.009"/>
    <testcase name="object-clitic" classname="phenomena.suite.round trip" time="0.131"/>
    <testcase name="me-le" classname="phenomena.suite.earley" time="0.013"/>
    <testcase name="me-le" classname="phenomena.suite.round trip" time="0.129"/>
    <testcase name="le-lui" classname="phenomena.suite.earley" time="0.018"/>
    <testcase name="le-lui" classname="phenomena.suite.round trip" time="0.210"/>
    <testcase name="me-lui" classname="phenomena.suite.earley" time="0.005"/>
    <testcase name="me-lui" classname="phenomena.suite.round trip" time="0.176"/>
    <testcase name="y" classname="phenomena.suite.earley" time="0.002"/>
    <testcase name="y" classname="phenomena.suite.round trip" time="0.057"/>
    <testcase name="en" classname="phenomena.suite.earley" time="0.007"/>
    <testcase name="en" classname="phenomena.suite.round trip" time="0.114"/>
    <testcase name="reflexive" classname="phenomena.suite.earley" time="0.008"/>
    <testcase name="reflexive" classname="phenomena.suite.round trip" time="0.025"/>
    <testcase name="reflexive-dative" classname="phenomena.suite.earley" time="0.016"/>
    <testcase name="reflexive-dative" classname="phenomena.suite.round trip" time="0.071"/>
    <testcase name="pronominal" classname="phenomena.suite.earley" time="0.003"/>
    <testcase name="pronominal" classname="phenomena.suite.round trip" time="0.062"/>
    <testcase name="subject-relative" classname="phenomena.suite.earley" time="0.014"/>
    <testcase name="subject-relative" classname="phenomena.suite.round trip" time="0.139"/>
    <testcase name="object-relative" classname="phenomena.suite.earley" time="0.019"/>
    <testcase name="object-relative" classname="phenomena.suite.round trip" time="0.222"/>
    <testcase name="dative-relative" classname="phenomena.suite.earley" time="0.009"/>
    <testcase name="dative-relative" classname="phenomena.suite.round trip" time="0.113"/>
    <testcase name="dont" classname="phenomena.suite.earley" time="0.003"/>
    <testcase name="dont" classname="phenomena.suite.round trip" time="0.055"/>
    <testcase name="ou" classname="phenomena.suite.earley" time="0.003"/>
    <testcase name="ou" classname="phenomena.suite.round trip" time="0.092"/>
    <testcase name="long-relative" classname="phenomena.suite.earley" time="0.006"/>
    <testcase name="long-relative" classname="phenomena.suite.round trip" time="0.137"/>
    <testcase name="two-relatives" classname="phenomena.suite.earley" time="0.002"/>
    <testcase name="two-relatives" classname="phenomena.suite.round trip" time="0.115"/>
    <testcase name="clefts" classname="phenomena.suite.earley" time="0.005"/>
    <testcase name="clefts" classname="phenomena.suite.round trip" time="0.106"/>
    <testcase name="cleft-person" classname="phenomena.suite.earley" time="0.003"/>
    <testcase name="cleft-person" classname="phenomena.suite.round trip" time="0.030"/>
    <testcase name="yes-no" classname="phenomena.suite.earley" time="0.006"/>
    <testcase name="yes-no" classname="phenomena.suite.round trip" time="0.097"/>
    <testcase name="inversion" classname="phenomena.suite.earley" time="0.016"/>
    <testcase name="inversion" classname="phenomena.suite.round trip" time="0.037"/>
    <testcase name="no-je-inversion" classname="phenomena.suite.earley" time="0.001"/>
    <testcase name="no-je-inversion" classname="phenomena.suite.round trip" time="0.029"/>
    <testcase name="who" classname="phenomena.suite.earley" time="0.009"/>
    <testcase name="who" classname="phenomena.suite.round trip" time="0.006"/>
    <testcase name="what" classname="phenomena.suite.earley" time="0.008"/>
    <testcase name="what" classname="phenomena.suite.round trip" time="0.057"/>
    <testcase name="what-noun-subject" classname="phenomena.suite.earley" time="0.015"/>
    <testcase name="what-noun-subject" classname="phenomena.suite.round trip" time="0.041"/>
    <testcase name="which" classname="phenomena.suite.earley" time="0.015"/>
    <testcase name="which" classname="phenomena.suite.round trip" time="0.116"/>
    <testcase name="to-whom" classname="phenomena.suite.earley" time="0.004"/>
    <testcase name="to-whom" classname="phenomena.suite.round trip" time="0.052"/>
    <testcase name="why" classname="phenomena.suite.earley" time="0.002"/>
    <testcase name="why" classname="phenomena.suite.round trip" time="0.035"/>
    <testcase name="long-question" classname="phenomena.suite.earley" time="0.006"/>
    <testcase name="long-question" classname="phenomena.suite.round trip" time="0.075"/>
    <testcase name="order" classname="phenomena.suite.earley" time="0.035"/>
    <testcase name="order" classname="phenomena.suite.round trip" time="0.027"/>
    <testcase name="ban" classname="phenomena.suite.earley" time="0.007"/>
    <testcase name="ban" classname="phenomena.suite.round trip" time="0.046"/>
    <testcase name="that-clause" classname="phenomena.suite.earley" time="0.002"/>
    <testcase name="that-clause" classname="phenomena.suite.round trip" time="0.015"/>
    <testcase name="same-subject" classname="phenomena.suite.earley" time="0.020"/>
    <testcase name="same-subject" classname="phenomena.suite.round trip" time="0.078"/>
    <testcase name="bound-object" classname="phenomena.suite.earley" time="0.013"/>
    <testcase name="bound-object" classname="phenomena.suite.round trip" time="0.155"/>
    <testcase name="control" classname="phenomena.suite.earley" time="0.003"/>
    <testcase name="control" classname="phenomena.suite.round trip" time="0.034"/>
    <testcase name="subjunctive" classname="phenomena.suite.earley" time="0.002"/>
    <testcase name="subjunctive" classname="phenomena.suite.round trip" time="0.025"/>
    <testcase name="promise" classname="phenomena.suite.earley" time="0.004"/>
    <testcase name="promise" classname="phenomena.suite.round trip" time="0.093"/>
    <testcase name="ask" classname="phenomena.suite.earley" time="0.007"/>
    <testcase name="ask" classname="phenomena.suite.round trip" time="0.056"/>
    <testcase name="tell" classname="phenomena.suite.earley" time="0.020"/>
    <testcase name="tell" classname="phenomena.suite.round trip" time="0.067"/>
    <testcase name="force" classname="phenomena.suite.earley" time="0.022"/>
    <testcase name="force" classname="phenomena.suite.round trip" time="0.082"/>
    <testcase name="whether" classname="phenomena.suite.earley" time="0.003"/>
    <testcase name="whether" classname="phenomena.suite.round trip" time="0.018"/>
    <testcase name="raising" classname="phenomena.suite.earley" time="0.007"/>
    <testcase name="raising" classname="phenomena.suite.round trip" time="0.026"/>
    <testcase name="impersonal" classname="phenomena.suite.earley" time="0.002"/>
    <testcase name="impersonal" classname="phenomena.suite.round trip" time="0.018"/>
    <testcase name="every" classname="phenomena.suite.earley" time="0.001"/>
    <testcase name="every" classname="phenomena.suite.round trip" time="0.015"/>
    <testcase name="numeral" classname="phenomena.suite.earley" time="0.003"/>
    <testcase name="numeral" classname="phenomena.suite.round trip" time="0.060"/>
    <testcase name="partitive" classname="phenomena.suite.earley" time="0.003"/>
    <testcase name="partitive" classname="phenomena.suite.round trip" time="0.160"/>
    <testcase name="possessive" classname="phenomena.suite.earley" time="0.005"/>
    <testcase name="possessive" classname="phenomena.suite.round trip" time="0.014"/>
    <testcase name="own" classname="phenomena.suite.earley" time="0.004"/>
    <testcase name="own" classname="phenomena.suite.round trip" time="0.028"/>
    <testcase name="owner" classname="phenomena.suite.earley" time="0.002"/>
    <testcase name="owner" classname="phenomena.suite.round trip" time="0.023"/>
    <testcase name="coordination" classname="phenomena.suite.earley" time="0.004"/>
    <testcase name="coordination" classname="phenomena.suite.round trip" time="0.049"/>
    <testcase name="copula" classname="phenomena.suite.earley" time="0.007"/>
    <testcase name="copula" classname="phenomena.suite.round trip" time="0.032"/>
    <testcase name="attribute" classname="phenomena.suite.earley" time="0.002"/>
    <testcase name="attribute" classname="phenomena.suite.round trip" time="0.011"/>
    <testcase name="perfect-progressive" classname="phenomena.suite.earley" time="0.011"/>
    <testcase name="perfect-progressive" classname="phenomena.suite.round trip" time="0.037"/>
    <testcase name="manner" classname="phenomena.suite.earley" time="0.003"/>
    <testcase name="manner" classname="phenomena.suite.round trip" time="0.130"/>
    <testcase name="short-adverb" classname="phenomena.suite.earley" time="0.007"/>
    <testcase name="short-adverb" classname="phenomena.suite.round trip" time="0.017"/>
    <testcase name="setting" classname="phenomena.suite.earley" time="0.002"/>
    <testcase name="setting" classname="phenomena.suite.round trip" time="0.072"/>
    <testcase name="place" classname="phenomena.suite.earley" time="0.010"/>
    <testcase name="place" classname="phenomena.suite.round trip" time="0.043"/>
    <testcase name="because" classname="phenomena.suite.earley" time="0.002"/>
    <testcase name="because" classname="phenomena.suite.round trip" time="0.062"/>
    <testcase name="purpose" classname="phenomena.suite.earley" time="0.002"/>
    <testcase name="purpose" classname="phenomena.suite.round trip" time="0.042"/>
  </testsuite>
  <testsuite name="sentences.txt" tests="114" failures="0" errors="0" time="2.427">
    <testcase name="Le chat dort." classname="sentences.txt.parse" time="0.003"/>
    <testcase name="Le chat dort." classname="sentences.txt.round trip" time="0.003"/>
    <testcase name="*Le chat dorment." classname="sentences.txt.parse" time="0.002"/>
    <testcase name="*La chat dort." classname="sentences.txt.parse" time="0.001"/>
    <testcase name="Les chevaux blancs courent." classname="sentences.txt.parse" time="0.020"/>
    <testcase name="Les chevaux blancs courent." classname="sentences.txt.round trip" time="0.025"/>
    <testcase name="*Les chevaux blanc courent." classname="sentences.txt.parse" time="0.016"/>
    <testcase name="*Les cheval courent." classname="sentences.txt.parse" time="0.008"/>
    <testcase name="La petite fille mange une pomme verte." classname="sentences.txt.parse" time="0.012"/>
    <testcase name="La petite fille mange une pomme verte." classname="sentences.txt.round trip" time="0.014"/>
    <testcase name="*La petite fille mange une verte pomme." classname="sentences.txt.parse" time="0.004"/>
    <testcase name="*La petit fille mange une pomme." classname="sentences.txt.parse" time="0.014"/>
    <testcase name="L'homme admire le héros." classname="sentences.txt.parse" time="0.008"/>
    <testcase name="L'homme admire le héros." classname="sentences.txt.round trip" time="0.010"/>
    <testcase name="*Le homme admire le héros." classname="sentences.txt.parse" time="0.002"/>
    <testcase name="*L'homme admire l'héros." classname="sentences.txt.parse" time="0.001"/>
    <testcase name="Cet enfant est un bel athlète." classname="sentences.txt.parse" time="0.007"/>
    <testcase name="Cet enfant est un bel athlète." classname="sentences.txt.round trip" time="0.019"/>
    <testcase name="*Ce enfant dort." classname="sentences.txt.parse" time="0.002"/>
    <testcase name="*Un beau homme arrive." classname="sentences.txt.parse" time="0.005"/>
    <testcase name="Mon amie écrit au directeur." classname="sentences.txt.parse" time="0.017"/>
    <testcase name="Mon amie écrit au directeur." classname="sentences.txt.round trip" time="0.061"/>
    <testcase name="*Ma amie écrit au directeur." classname="sentences.txt.parse" time="0.030"/>
    <testcase name="*Mon amie écrit à le directeur." classname="sentences.txt.parse" time="0.013"/>
    <testcase name="*Mon amie obéit au enfant." classname="sentences.txt.parse" time="0.004"/>
    <testcase name="Le chien du voisin aboie." classname="sentences.txt.parse" time="0.038"/>
    <testcase name="Le chien du voisin aboie." classname="sentences.txt.round trip" time="0.027"/>
    <testcase name="*Le chien de le voisin aboie." classname="sentences.txt.parse" time="0.008"/>
    <testcase name="Les filles sont venues." classname="sentences.txt.parse" time="0.007"/>
    <testcase name="Les filles sont venues." classname="sentences.txt.round trip" time="0.029"/>
    <testcase name="*Les filles ont venu." classname="sentences.txt.parse" time="0.005"/>
    <testcase name="*Les filles sont venu." classname="sentences.txt.parse" time="0.003"/>
    <testcase name="Les filles ont dormi." classname="sentences.txt.parse" time="0.003"/>
    <testcase name="Les filles ont dormi." classname="sentences.txt.round trip" time="0.021"/>
    <testcase name="*Les filles ont dormies." classname="sentences.txt.parse" time="0.009"/>
    <testcase name="*Les filles sont dormies." classname="sentences.txt.parse" time="0.008"/>
    <testcase name="Nous partirons demain." classname="sentences.txt.parse" time="0.005"/>
    <testcase name="Nous partirons demain." classname="sentences.txt.round trip" time="0.018"/>
    <testcase name="*Nous partira demain." classname="sentences.txt.parse" time="0.008"/>
    <testcase name="Elle ne chante pas." classname="sentences.txt.parse" time="0.004"/>
    <testcase name="Elle ne chante pas." classname="sentences.txt.round trip" time="0.008"/>
    <testcase name="*Elle chante pas ne." classname="sentences.txt.parse" time="0.004"/>
    <testcase name="*Elle ne pas chante." classname="sentences.txt.parse" time="0.010"/>
    <testcase name="Il n'a jamais vu la mer." classname="sentences.txt.parse" time="0.014"/>
    <testcase name="Il n'a jamais vu la mer." classname="sentences.txt.round trip" time="0.029"/>
    <testcase name="*Il n'a vu jamais la mer." classname="sentences.txt.parse" time="0.010"/>
    <testcase name="Je ne bois pas de vin." classname="sentences.txt.parse" time="0.024"/>
    <testcase name="Je ne bois pas de vin." classname="sentences.txt.round trip" time="0.055"/>
    <testcase name="*Je bois de le vin." classname="sentences.txt.parse" time="0.004"/>
    <testcase name="La lettre a été écrite par Anne." classname="sentences.txt.parse" time="0.015"/>
    <testcase name="La lettre a été écrite par Anne." classname="sentences.txt.round trip" time="0.103"/>
    <testcase name="*La lettre a été écrit par Anne." classname="sentences.txt.parse" time="0.006"/>
    <testcase name="*La lettre est été écrite par Anne." classname="sentences.txt.parse" time="0.015"/>
    <testcase name="Je le lui donne." classname="sentences.txt.parse" time="0.011"/>
    <testcase name="Je le lui donne." classname="sentences.txt.round trip" time="0.044"/>
    <testcase name="*Je lui le donne." classname="sentences.txt.parse" time="0.004"/>
    <testcase name="Il me les a montrées." classname="sentences.txt.parse" time="0.039"/>
    <testcase name="Il me les a montrées." classname="sentences.txt.round trip" time="0.036"/>
    <testcase name="*Il les me a montrées." classname="sentences.txt.parse" time="0.003"/>
    <testcase name="*Il me lui présente." classname="sentences.txt.parse" time="0.007"/>
    <testcase name="*Je vois il." classname="sentences.txt.parse" time="0.004"/>
    <testcase name="*Moi dors." classname="sentences.txt.parse" time="0.007"/>
    <testcase name="Elle s'est trompée." classname="sentences.txt.parse" time="0.007"/>
    <testcase name="Elle s'est trompée." classname="sentences.txt.round trip" time="0.048"/>
    <testcase name="*Elle s'a trompé." classname="sentences.txt.parse" time="0.013"/>
    <testcase name="*Je se lave." classname="sentences.txt.parse" time="0.004"/>
    <testcase name="Nous en rêvons." classname="sentences.txt.parse" time="0.017"/>
    <testcase name="Nous en rêvons." classname="sentences.txt.round trip" time="0.083"/>
    <testcase name="Les pommes que j'ai achetées sont mûres." classname="sentences.txt.parse" time="0.052"/>
    <testcase name="Les pommes que j'ai achetées sont mûres." classname="sentences.txt.round trip" time="0.265"/>
    <testcase name="*Les pommes que j'ai acheté sont mûres." classname="sentences.txt.parse" time="0.019"/>
    <testcase name="*La fille que dort chante." classname="sentences.txt.parse" time="0.007"/>
    <testcase name="*La fille que Jean aime Marie chante." classname="sentences.txt.parse" time="0.021"/>
    <testcase name="Le livre dont tu rêves est célèbre." classname="sentences.txt.parse" time="0.020"/>
    <testcase name="Le livre dont tu rêves est célèbre." classname="sentences.txt.round trip" time="0.111"/>
    <testcase name="La table sur laquelle le chat dort est ronde." classname="sentences.txt.parse" time="0.023"/>
    <testcase name="La table sur laquelle le chat dort est ronde." classname="sentences.txt.round trip" time="0.032"/>
    <testcase name="*La table sur lequel le chat dort est ronde." classname="sentences.txt.parse" time="0.013"/>
    <testcase name="C'est moi qui ai la clé." classname="sentences.txt.parse" time="0.007"/>
    <testcase name="C'est moi qui ai la clé." classname="sentences.txt.round trip" time="0.007"/>
    <testcase name="*C'est moi qui a la clé." classname="sentences.txt.parse" time="0.003"/>
    <testcase name="C'est à Paul que je pense." classname="sentences.txt.parse" time="0.025"/>
    <testcase name="C'est à Paul que je pense." classname="sentences.txt.round trip" time="0.022"/>
    <testcase name="Est-ce que tu viens ?" classname="sentences.txt.parse" time="0.006"/>
    <testcase name="Est-ce que tu viens ?" classname="sentences.txt.round trip" time="0.014"/>
    <testcase name="Marie aime-t-elle le thé ?" classname="sentences.txt.parse" time="0.019"/>
    <testcase name="Marie aime-t-elle le thé ?" classname="sentences.txt.round trip" time="0.028"/>
    <testcase name="*Marie aime-t-il le thé ?" classname="sentences.txt.parse" time="0.017"/>
    <testcase name="*Marie aime-elle le thé ?" classname="sentences.txt.parse" time="0.007"/>
    <testcase name="Qu'as-tu fait ?" classname="sentences.txt.parse" time="0.023"/>
    <testcase name="Qu'as-tu fait ?" classname="sentences.txt.round trip" time="0.077"/>
    <testcase name="*Que Jean mange-t-il ?" classname="sentences.txt.parse" time="0.011"/>
    <testcase name="Quel livre crois-tu qu'elle a lu ?" classname="sentences.txt.parse" time="0.028"/>
    <testcase name="Quel livre crois-tu qu'elle a lu ?" classname="sentences.txt.round trip" time="0.065"/>
    <testcase name="Où dormez-vous ?" classname="sentences.txt.parse" time="0.014"/>
    <testcase name="Où dormez-vous ?" classname="sentences.txt.round trip" time="0.027"/>
    <testcase name="Donne-le-lui !" classname="sentences.txt.parse" time="0.010"/>
    <testcase name="Donne-le-lui !" classname="sentences.txt.round trip" time="0.017"/>
    <testcase name="*Le lui donne." classname="sentences.txt.parse" time="0.005"/>
    <testcase name="Ne le lui donne pas." classname="sentences.txt.parse" time="0.015"/>
    <testcase name="Ne le lui donne pas." classname="sentences.txt.round trip" time="0.042"/>
    <testcase name="Je veux que tu viennes." classname="sentences.txt.parse" time="0.035"/>
    <testcase name="Je veux que tu viennes." classname="sentences.txt.round trip" time="0.033"/>
    <testcase name="*Je veux que tu viens." classname="sentences.txt.parse" time="0.006"/>
    <testcase name="Elle essaie de le comprendre." classname="sentences.txt.parse" time="0.013"/>
    <testcase name="Elle essaie de le comprendre." classname="sentences.txt.round trip" time="0.031"/>
    <testcase name="*Elle essaie le comprendre." classname="sentences.txt.parse" time="0.008"/>
    <testcase name="*Elle le veut voir." classname="sentences.txt.parse" time="0.029"/>
    <testcase name="Il pleut parce que le ciel est gris." classname="sentences.txt.parse" time="0.033"/>
    <testcase name="Il pleut parce que le ciel est gris." classname="sentences.txt.round trip" time="0.034"/>
    <testcase name="*Jean pleut." classname="sentences.txt.parse" time="0.002"/>
    <testcase name="Marie et moi partons." classname="sentences.txt.parse" time="0.005"/>
    <testcase name="Marie et moi partons." classname="sentences.txt.round trip" time="0.015"/>
    <testcase name="*Marie et Paul part." classname="sentences.txt.parse" time="0.014"/>
  </testsuite>
  <testsuite name="valency.suite" tests="100" failures="0" errors="0" time="29.690">
    <testcase name="v1_m0" classname="valency.suite.earley" time="0.001"/>
    <testcase name="v1_m0" classname="valency.suite.round trip" time="0.022"/>
    <testcase name="v1_m1" classname="valency.suite.earley" time="0.001"/>
    <testcase name="v1_m1" classname="valency.suite.round trip" time="0.006"/>
    <testcase name="v1_m2" classname="valency.suite.earley" time="0.003"/>
    <testcase name="v1_m2" classname="valency.suite.round trip" time="0.008"/>
    <testcase name="v1_m3" classname="valency.suite.earley" time="0.001"/>
    <testcase name="v1_m3" classname="valency.suite.round trip" time="0.022"/>
    <testcase name="v1_m4" classname="valency.suite.earley" time="0.002"/>
    <testcase name="v1_m4" classname="valency.suite.round trip" time="0.102"/>
    <testcase name="v2_m0" classname="valency.suite.earley" time="0.003"/>
    <testcase name="v2_m0" classname="valency.suite.round trip" time="0.072"/>
    <testcase name="v2_m1" classname="valency.suite.earley" time="0.008"/>
    <testcase name="v2_m1" classname="valency.suite.round trip" time="0.091"/>
    <testcase name="v2_m2" classname="valency.suite.earley" time="0.004"/>
    <testcase name="v2_m2" classname="valency.suite.round trip" time="0.080"/>
    <testcase name="v2_m3" classname="valency.suite.earley" time="0.003"/>
    <testcase name="v2_m3" classname="valency.suite.round trip" time="0.138"/>
    <testcase name="v2_m4" classname="valency.suite.earley" time="0.006"/>
    <testcase name="v2_m4" classname="valency.suite.round trip" time="0.217"/>
    <testcase name="v3_m0" classname="valency.suite.earley" time="0.007"/>
    <testcase name="v3_m0" classname="valency.suite.round trip" time="0.115"/>
    <testcase name="v3_m1" classname="valency.suite.earley" time="0.003"/>
    <testcase name="v3_m1" classname="valency.suite.round trip" time="0.077"/>
    <testcase name="v3_m2" classname="valency.suite.earley" time="0.023"/>
    <testcase name="v3_m2" classname="valency.suite.round trip" time="0.220"/>
    <testcase name="v3_m3" classname="valency.suite.earley" time="0.015"/>
    <testcase name="v3_m3" classname="valency.suite.round trip" time="0.085"/>
    <testcase name="v3_m4" classname="valency.suite.earley" time="0.003"/>
    <testcase name="v3_m4" classname="valency.suite.round trip" time="0.106"/>
    <testcase name="v21_m0" classname="valency.suite.earley" time="0.005"/>
    <testcase name="v21_m0" classname="valency.suite.round trip" time="0.104"/>
    <testcase name="v21_m1" classname="valency.suite.earley" time="0.002"/>
    <testcase name="v21_m1" classname="valency.suite.round trip" time="0.173"/>
    <testcase name="v21_m2" classname="valency.suite.earley" time="0.005"/>
    <testcase name="v21_m2" classname="valency.suite.round trip" time="0.121"/>
    <testcase name="v21_m3" classname="valency.suite.earley" time="0.003"/>
    <testcase name="v21_m3" classname="valency.suite.round trip" time="0.390"/>
    <testcase name="v21_m4" classname="valency.suite.earley" time="0.004"/>
    <testcase name="v21_m4" classname="valency.suite.round trip" time="0.410"/>
    <testcase name="v22_m0" classname="valency.suite.earley" time="0.009"/>
    <testcase name="v22_m0" classname="valency.suite.round trip" time="0.444"/>
    <testcase name="v22_m1" classname="valency.suite.earley" time="0.012"/>
    <testcase name="v22_m1" classname="valency.suite.round trip" time="0.334"/>
    <testcase name="v22_m2" classname="valency.suite.earley" time="0.004"/>
    <testcase name="v22_m2" classname="valency.suite.round trip" time="0.259"/>
    <testcase name="v22_m3" classname="valency.suite.earley" time="0.006"/>
    <testcase name="v22_m3" classname="valency.suite.round trip" time="0.356"/>
    <testcase name="v22_m4" classname="valency.suite.earley" time="0.010"/>
    <testcase name="v22_m4" classname="valency.suite.round trip" time="0.273"/>
    <testcase name="v23_m0" classname="valency.suite.earley" time="0.020"/>
    <testcase name="v23_m0" classname="valency.suite.round trip" time="0.584"/>
    <testcase name="v23_m1" classname="valency.suite.earley" time="0.007"/>
    <testcase name="v23_m1" classname="valency.suite.round trip" time="0.474"/>
    <testcase name="v23_m2" classname="valency.suite.earley" time="0.037"/>
    <testcase name="v23_m2" classname="valency.suite.round trip" time="0.622"/>
    <testcase name="v23_m3" classname="valency.suite.earley" time="0.009"/>
    <testcase name="v23_m3" classname="valency.suite.round trip" time="0.518"/>
    <testcase name="v23_m4" classname="valency.suite.earley" time="0.014"/>
    <testcase name="v23_m4" classname="valency.suite.round trip" time="0.705"/>
    <testcase name="v31_m0" classname="valency.suite.earley" time="0.005"/>
    <testcase name="v31_m0" classname="valency.suite.round trip" time="0.174"/>
    <testcase name="v31_m1" classname="valency.suite.earley" time="0.005"/>
    <testcase name="v31_m1" classname="valency.suite.round trip" time="0.247"/>
    <testcase name="v31_m2" classname="valency.suite.earley" time="0.010"/>
    <testcase name="v31_m2" classname="valency.suite.round trip" time="0.198"/>
    <testcase name="v31_m3" classname="valency.suite.earley" time="0.006"/>
    <testcase name="v31_m3" classname="valency.suite.round trip" time="0.207"/>
    <testcase name="v31_m4" classname="valency.suite.earley" time="0.006"/>
    <testcase name="v31_m4" classname="valency.suite.round trip" time="0.215"/>
    <testcase name="v32_m0" classname="valency.suite.earley" time="0.006"/>
    <testcase name="v32_m0" classname="valency.suite.round trip" time="0.705"/>
    <testcase name="v32_m1" classname="valency.suite.earley" time="0.014"/>
    <testcase name="v32_m1" classname="valency.suite.round trip" time="0.814"/>
    <testcase name="v32_m2" classname="valency.suite.earley" time="0.007"/>
    <testcase name="v32_m2" classname="valency.suite.round trip" time="0.682"/>
    <testcase name="v32_m3" classname="valency.suite.earley" time="0.014"/>
    <testcase name="v32_m3" classname="valency.suite.round trip" time="0.807"/>
    <testcase name="v32_m4" classname="valency.suite.earley" time="0.006"/>
    <testcase name="v32_m4" classname="valency.suite.round trip" time="0.663"/>
    <testcase name="v221_m0" classname="valency.suite.earley" time="0.011"/>
    <testcase name="v221_m0" classname="valency.suite.round trip" time="0.496"/>
    <testcase name="v221_m1" classname="valency.suite.earley" time="0.005"/>
    <testcase name="v221_m1" classname="valency.suite.round trip" time="0.315"/>
    <testcase name="v221_m2" classname="valency.suite.earley" time="0.005"/>
    <testcase name="v221_m2" classname="valency.suite.round trip" time="0.407"/>
    <testcase name="v221_m3" classname="valency.suite.earley" time="0.006"/>
    <testcase name="v221_m3" classname="valency.suite.round trip" time="0.385"/>
    <testcase name="v221_m4" classname="valency.suite.earley" time="0.030"/>
    <testcase name="v221_m4" classname="valency.suite.round trip" time="0.607"/>
    <testcase name="v232_m0" classname="valency.suite.earley" time="0.016"/>
    <testcase name="v232_m0" classname="valency.suite.round trip" time="2.588"/>
    <testcase name="v232_m1" classname="valency.suite.earley" time="0.025"/>
    <testcase name="v232_m1" classname="valency.suite.round trip" time="3.329"/>
    <testcase name="v232_m2" classname="valency.suite.earley" time="0.043"/>
    <testcase name="v232_m2" classname="valency.suite.round trip" time="2.920"/>
    <testcase name="v232_m3" classname="valency.suite.earley" time="0.036"/>
    <testcase name="v232_m3" classname="valency.suite.round trip" time="2.789"/>
    <testcase name="v232_m4" classname="valency.suite.earley" time="0.023"/>
    <testcase name="v232_m4" classname="valency.suite.round trip" time="3.505"/>
  </testsuite>
</testsuites>
