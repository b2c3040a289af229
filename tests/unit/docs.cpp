// The manual is tested by writing each page anew from what the product does. tests/README.md has the conventions.
#include "parser/locale/sketch.hpp"
#include "runtime/library/library.hpp"
#include "support/running.hpp"
#include "support/shell.hpp"

#include <catch2/catch.hpp>

#include <regex>
#include <utility>

namespace koine::test {
namespace {

class Examples {
public:
    Examples() { fs::copy(project_path("examples"), scratch_.path() / "examples", fs::copy_options::recursive); }

    /// The block as it should be.
    std::string run(const std::string& label, const std::string& block) {
        INFO(label << "\n" << block);
        const std::string argument = label.substr(label.find('=') + 1);
        if (label == "console") return transcript(block);
        if (label.find(" file=") != std::string::npos) {
            scratch_.write(argument, block);
            if (argument != "koine.yaml") unused_.insert(*fs::path(argument).begin());
        } else if (label.find(" from=") != std::string::npos) {
            CHECK_THAT(contents(project_path(argument)), Catch::Contains(block));
        } else {
            CHECK((label == "sh" || label == "text"));
        }
        return block;
    }

    const std::set<std::string>& unused_files() const { return unused_; }

private:
    std::string transcript(const std::string& block) {
        std::string text;
        for (const auto& line : lines_of(block)) {
            if (!line.starts_with("$ ")) continue;
            std::erase_if(unused_, [&](const auto& name) { return line.find(name) != std::string::npos; });
            text += line + "\n";
            for (const auto& printed : lines_of(shell("exec 2>&1\n" + line.substr(2), scratch_.path()).output))
                text += printed.substr(0, printed.find_last_not_of(' ') + 1) + "\n";
        }
        return text;
    }

    Scratch scratch_;
    std::set<std::string> unused_;
};

void check_links(const fs::path& page, const std::string& line) {
    static const std::regex link(R"(\]\(([^):#]+)[)#])");
    for (std::sregex_iterator match(line.begin(), line.end(), link), end; match != end; ++match) {
        INFO(line);
        CHECK(fs::exists(page.parent_path() / match->str(1)));
    }
}

void check_examples(const fs::path& page) {
    Examples examples;
    std::string current, block;
    std::optional<std::string> label;
    for (const auto& line : lines_of(contents(page))) {
        const bool is_fence = line.starts_with("```");
        if (label && !is_fence) {
            block += line + "\n";
            continue;
        }
        if (label) current += examples.run(*label, std::exchange(block, {}));
        if (is_fence) label = label ? std::nullopt : std::optional(line.substr(3));
        check_links(page, line);
        current += line + "\n";
    }
    for (const auto& name : examples.unused_files())
        FAIL_CHECK("no command uses " << name);
    check_generated(page, current);
}

std::string table(const std::string& title, const std::vector<std::string>& heading,
                  const std::vector<std::string>& rows) {
    std::string text = "\n## " + title + "\n\n|", rule = "\n|";
    for (const auto& cell : heading) {
        text += " " + cell + " |";
        rule += "---|";
    }
    text += rule + "\n";
    for (const auto& row : rows)
        text += row + "\n";
    return text;
}

std::vector<std::string> written(const LibraryNames& names) {
    std::vector<std::string> cells;
    for (const auto& entry : names.spellings())
        cells.push_back(entry.second.front());
    return cells;
}

std::string signature_cells(const Signature& signature) {
    using namespace may_be;
    const std::vector<std::pair<TypeSet, std::string>> words = {
        {may_be::none, "none"}, {boolean, "truth value"},   {may_be::number, "number"},    {may_be::text, "text"},
        {array, "list"},        {dictionary, "dictionary"}, {container, "data structure"}, {other, "object"}};
    std::string gives = signature.gives.from == From::item ? "item" : "";
    for (const auto& [types, word] : words)
        if ((signature.gives.types & types) != 0) gives += (gives.empty() ? "" : ", ") + word;
    return " " + std::string(signature.parameters.text) + " | " +
           (signature.gives.types == anything ? "any value" : gives) + " |";
}

/// A generated page keeps what stands before its first section.
std::string introduction(const fs::path& page) {
    return contents(page).substr(0, contents(page).find("\n## "));
}

const bool pages_registered = [] {
    auto pages = files_under("docs");
    pages.insert(pages.end(), {project_path("README.md"), project_path("tests/README.md")});
    for (const auto& page : pages)
        if (page.extension() == ".md")
            add_test("the examples in " + fs::relative(page, project_path("")).string(), "[docs][heavy]",
                     [page] { check_examples(page); });
    return true;
}();

} // namespace

TEST_CASE("the keyword tables are those of the YAML", "[docs]") {
    const auto page = project_path("docs/keywords.md");
    std::string current = introduction(page);
    for (const std::string name : {"print", "input", "if", "while", "count", "for_each", "function_definition"}) {
        std::vector<std::string> rows;
        for (const auto& code : catalog().locale_codes()) {
            const Vocabulary& words = language(catalog().default_dialect().name, code).vocabulary;
            const auto forms = words.dialect().forms();
            rows.push_back("| " + words.locale().name() + " | `" +
                           sketch(**std::ranges::find(forms, name, &Form::name), words) + "` |");
        }
        current += table("`" + name + "`", {"language", "form"}, rows);
    }
    check_generated(page, current);
}

TEST_CASE("the tables of library names are those of the YAML", "[docs]") {
    const auto page = project_path("docs/library-names.md");
    const Vocabulary& words = language(catalog().default_dialect().name).vocabulary;
    std::vector<std::string> functions, methods;
    for (const auto& [id, function] : library().functions())
        functions.push_back("| `" + words.functions().written(id) + "` |" + signature_cells(function.signature));
    for (const auto& [id, method] : library().methods())
        methods.push_back("| `" + words.methods().written(id) + "` |" +
                          signature_cells(method.overloads.front()->signature));
    check_generated(page, introduction(page) + table("Functions and types", {"name", "takes", "gives"}, functions) +
                              table("Methods", {"name", "takes", "gives"}, methods));
}

TEST_CASE("the manual describes the whole library and every construct", "[docs]") {
    const auto check_mentions = [](const std::string& page, const std::vector<std::string>& names) {
        const std::string text = contents(project_path(page)) +
                                 (page == "docs/library.md" ? contents(project_path("docs/pictures.md")) : "");
        for (const auto& name : names) {
            INFO(name << " in " << page);
            CHECK(
                (text.find("`" + name + "`") != std::string::npos || text.find("`" + name + "(") != std::string::npos));
        }
    };
    const Vocabulary& vocabulary = language(catalog().default_dialect().name).vocabulary;
    check_mentions("docs/library.md", written(vocabulary.functions()));
    check_mentions("docs/library.md", written(vocabulary.methods()));
    check_mentions("docs/teaching.md", limit_names());
    check_mentions("docs/dialect-reference.md", operation_names());
    for (const Construct& construct : constructs())
        check_mentions("docs/dialect-reference.md", {std::string(construct.name)});
}

} // namespace koine::test
