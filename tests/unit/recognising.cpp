// The quick search for a nameless file's dialect and locale leaves most candidates out. It must not leave out the right
// one.
#include "parser/project/landmarks.hpp"
#include "parser/project/traces.hpp"
#include "support/running.hpp"

#include <catch2/catch.hpp>

namespace koine::test {
namespace {

std::string recognised(const std::string& text) {
    const Reading reading = load("nameless", text);
    CHECK(rendered(run(reading).error).empty());
    return reading.language->dialect().name + "." + reading.language->locale().code();
}

bool has_landmarks_of(const std::string& text, const std::string& dialect, const std::string& code) {
    return Landmarks(text).are_known_to(catalog().dialect({dialect}), catalog().locale({code}), {});
}

bool stops(const std::string& text, const std::string& code) {
    const Reading english = read_as(make_source({}, text), language("pseudo"), {}, {.is_trial = true});
    return Obstacle(Trial(english)).stops(catalog().locale({code}));
}

} // namespace

TEST_CASE("case, accents and vowel signs do not change a word's likeness") {
    CHECK(likeness_of("Größe") == likeness_of("GROSSE"));
    CHECK(likeness_of("yanlış") == likeness_of("YANLIŞ"));
    CHECK(likeness_of("Якщо") == likeness_of("якщо"));
    CHECK(likeness_of("كَرِّر") == likeness_of("كرر"));
    CHECK(likeness_of("jusqu’à") == likeness_of("jusqu"));
    CHECK(likeness_of("fin si") == likeness_of("fin"));
    CHECK(likeness_of("якщо") != likeness_of("поки"));
}

TEST_CASE("a word that only ever begins a line rules out the pairs that lack it") {
    const std::string text = "Algoritmo saludo\n    Escribir 1\nFinAlgoritmo\n";
    CHECK(has_landmarks_of(text, "pseint", "es"));
    CHECK(!has_landmarks_of(text, "pseint", "en"));
    CHECK(!has_landmarks_of(text, "pseudo", "es"));
    CHECK(has_landmarks_of("if a > 1:\n", "python", "en"));
    CHECK(!has_landmarks_of("if a > 1:\n", "brace", "en"));
}

TEST_CASE("a landmark is no use in a form whose other words the text lacks") {
    CHECK(!has_landmarks_of("if a > 1:\n    print(a)\n", "cambridge", "en"));
    CHECK(has_landmarks_of("IF a > 1 THEN\n    OUTPUT a\nENDIF\n", "cambridge", "en"));
    CHECK(has_landmarks_of("if a > 1 then\n    print a\n", "textbook", "en"));
    CHECK(has_landmarks_of("fuer I von 1 bis 2\nende fuer\n", "pseudo", "de"));
}

TEST_CASE("that holds in languages with a word order of their own, unless a word may be hidden or left out") {
    CHECK(!has_landmarks_of("eğer a > 1:\n    yazdır(a)\n", "cambridge", "tr"));
    CHECK(!has_landmarks_of("もし a > 1:\n    表示する(a)\n", "cambridge", "ja"));
    CHECK(has_landmarks_of("もし aならば\n    b = 1\n", "cambridge", "ja"));
}

TEST_CASE("only a run of letters with a joined word in it may be several words") {
    CHECK(has_landmarks_of("もし合計 > 1 ならば\n", "pseudo", "ja"));
    CHECK(!has_landmarks_of("якщо A > 1\n", "pseudo", "ja"));
}

TEST_CASE("names and prose are no landmarks") {
    const std::string text = GENERATE("total = 1\ntotal\n", "procedure Greet\nend procedure\ngreet\n",
                                      "/*\nEscribir un programa\n*/\n", "\"\"\"\nWenn alles geht\n\"\"\"\n");
    CHECK(has_landmarks_of(text, "pseudo", "en"));
}

TEST_CASE("a mistake stops the languages that have no word near it") {
    CHECK(!stops("N = 1\nausgabe N\n", "de"));
    CHECK(stops("N = 1\nausgabe N\n", "cs"));
    CHECK(stops("// ausgabe\nsay \"wenn\"\n", "de"));
    CHECK(!stops("X = länge(\"abc\")\n", "de"));
    CHECK(!stops("X = （1）\n", "ja"));
}

TEST_CASE("a program is recognised although it fails early in English for another reason") {
    CHECK(recognised("none = 1\nA = 2\nB = 3\nausgabe none + A + B\n") == "pseudo.de");
    CHECK(recognised("Punkt P\nA = 1\nB = 2\nstruktur Punkt\n    X = 0\nende struktur\nausgabe P.X\n") == "pseudo.de");
}

TEST_CASE("a field that is named like a keyword elsewhere does not mislead") {
    CHECK(recognised("structure Trip\n    Inicio\nend structure\noutput 1\n") == "pseudo.en");
}

TEST_CASE("a command is not taken for the bare name of a function and a value that does nothing") {
    CHECK(recognised("print \"Hello\"\n") == "textbook.en");
    CHECK(load("nameless.en.txt", "print 1\n").language->dialect().name == "textbook");
}

TEST_CASE("a forgotten variable is reported, although another dialect would run the text and do nothing") {
    const std::string text =
        GENERATE("ausgabe summe\n", "ausgabe 1\nausgabe summe\n", "ausgabe summe\nausgabe länge\n");
    const Reading reading = load("nameless", text);
    CHECK(reading.language->dialect().name == "pseudo");
    CHECK(reading.language->locale().code() == "de");
    CHECK(!reading.findings.unknown_names.empty());
}

TEST_CASE("only so many unknown names are listed, and the rest are counted and still unknown") {
    std::string text = "if false then\n";
    for (size_t line = 0; line < most_listed + 5; ++line)
        text += "    output missing\n";
    const Reading reading = load("long.en.pseudo", text + "end if\noutput last\n");
    CHECK(all_problems(reading).size() == most_listed);
    CHECK(reading.findings.unknown_count() == most_listed + 6);
    const Node& last = *reading.program->root->parts.back().node->parts.back().node;
    CHECK(rendered(unknown_name(last, *last.binding())).find("“last”") != std::string::npos);
}

TEST_CASE("a language is not chosen without a word of its own") {
    CHECK(recognised("length 1\n") == "kylu.en");
}

TEST_CASE("a long text, whose trials keep no trees, is recognised and explained like a short one") {
    const std::string text = GENERATE("ausgabe 1\n", "x ← 1\nOUTPUT x\n", "A = 1\nA yazdır\n", "output missing\n",
                                      "A = 1\noutput A.missing\n", "wenn 1 > 2 dann\n");
    const Reading brief = load("nameless", text), padded = load("nameless", text + std::string(300'000, '\n'));
    CHECK(padded.language == brief.language);
    CHECK(padded.runs() == brief.runs());
    const auto problems = all_problems(brief), padded_problems = all_problems(padded);
    REQUIRE(padded_problems.size() == problems.size());
    if (!problems.empty()) CHECK(rendered(padded_problems.front()) == rendered(problems.front()));
}

TEST_CASE("the dialects that are tried last are recognised in their own languages") {
    for (const auto& [name, wanted] : {std::pair("fizzbuzz.es.psc", "pseint.es"),
                                       {"fizzbuzz.pt.alg", "visualg.pt"},
                                       {"bubble_sort.cambridge", "cambridge.en"},
                                       {"factorial.py", "python.en"}}) {
        const auto files = files_under("tests/golden");
        const auto file = std::ranges::find(files, fs::path(name), &fs::path::filename);
        REQUIRE(file != files.end());
        CHECK(recognised(contents(*file)) == wanted);
    }
}

} // namespace koine::test
