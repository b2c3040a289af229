#include "cli/commands/lsp/open_file.hpp"

#include "classroom/reports/keyword_sheet.hpp"
#include "convert/tools/fresh_names.hpp"
#include "parser/locale/report.hpp"
#include "parser/print/format.hpp"
#include "parser/source/folder.hpp"
#include "parser/source/unicode.hpp"
#include "runtime/limits/source_limits.hpp"

#include <nlohmann/json.hpp>

#include <charconv>

namespace koine {
namespace {

Json as_json(EditorPosition position) {
    return {{"line", position.line}, {"character", position.character}};
}

} // namespace

std::filesystem::path path_of(std::string_view uri) {
    uri = uri.substr(0, uri.find_first_of("?#"));
    uri.remove_prefix(uri.find(':') + 1);
    if (uri.starts_with("//")) uri.remove_prefix(std::min(uri.find('/', 2), uri.size())); // The host.
    std::string path;
    for (size_t at = 0; at < uri.size(); ++at) {
        unsigned char byte = uri[at];
        if (byte == '%' && at + 2 < uri.size() &&
            std::from_chars(&uri[at + 1], &uri[at + 2] + 1, byte, 16).ec == std::errc())
            at += 2;
        path += static_cast<char>(byte);
    }
    return path;
}

OpenFile::OpenFile(std::string uri, std::string text, const Settings& settings, const UnsavedText& unsaved_text)
    : uri_(std::move(uri)), text_(std::move(text)), workspace_(settings) {
    try {
        const auto path = path_of(uri_);
        course_ = workspace_.course_in(folder_of(path));
        Choices choices = workspace_.choices();
        choices.unsaved_text = unsaved_text;
        reading_ = Loader(workspace_.catalog, choices, course_).load(path, text_);
        workspace_.speak(*reading_.language, course_);
        positions_.emplace(text_, *reading_.source);
        problems_ = all_problems(reading_);
        warnings_ = all_warnings(reading_);
        if (reading_.program)
            std::ranges::copy(check_source_limits(*reading_.program, course_.limits), std::back_inserter(problems_));
        outline_.emplace(reading_.source, *reading_.language);
    } catch (const Failure& failure) {
        problems_ = {failure.diagnostic};
    }
}

Json OpenFile::range_of(const Span& span) const {
    const bool is_here = positions_ && span.file == reading_.source.get();
    return {{"start", as_json(is_here ? positions_->at(span.begin) : EditorPosition())},
            {"end", as_json(is_here ? positions_->at(span.end) : EditorPosition())}};
}

uint32_t OpenFile::offset_in(const Json& request) const {
    return positions_->offset_of({request.at("position").at("line"), request.at("position").at("character")});
}

Json OpenFile::diagnostics() const {
    Json all = Json::array();
    constexpr int error = 1, warning = 2;
    const auto add = [&](const Diagnostic& problem, int severity) {
        const bool is_elsewhere = problem.location.file && problem.location.file != reading_.source.get();
        std::string message = (is_elsewhere ? place_of(problem.location) + ": " : "") + wording()(problem.message);
        for (const auto& hint : {problem.hint, problem.note})
            if (hint) message.append("\n").append(wording()(*hint));
        all.push_back({{"range", range_of(problem.location)},
                       {"severity", severity},
                       {"code", problem.message.id},
                       {"source", "koine"},
                       {"message", message}});
    };
    for (const Diagnostic& problem : problems_)
        add(problem, error);
    for (const Diagnostic& doubt : warnings_)
        add(doubt, warning);
    return all;
}

Json OpenFile::semantic_tokens(const Json& /*request*/) {
    std::vector<size_t> data;
    EditorPosition last;
    for (const auto& [span, colour] : outline_->highlights()) {
        const EditorPosition start = positions_->at(span.begin);
        data.insert(data.end(),
                    {start.line - last.line, start.character - (start.line == last.line ? last.character : 0),
                     positions_->at(span.end).character - start.character, static_cast<size_t>(colour), 0});
        last = start;
    }
    return {{"data", data}};
}

Json OpenFile::completion(const Json& /*request*/) {
    constexpr int method = 2, function = 3, variable = 6, keyword = 14;
    const Vocabulary& vocabulary = reading_.language->vocabulary;
    std::map<std::string, int> kinds;
    for (const auto& word : vocabulary.all_written())
        kinds[word] = vocabulary.word_id(split_words(word).front()) != 0 ? keyword
                      : vocabulary.functions().find(word).empty()        ? method
                                                                         : function;
    for (const auto& name : outline_->own_names())
        kinds[name] = variable;
    Json items = Json::array();
    for (const auto& [label, kind] : kinds)
        items.push_back({{"label", label}, {"kind", kind}});
    return items;
}

Json OpenFile::hover(const Json& request) {
    const Language& language = *reading_.language;
    const KeywordUse* keyword = outline_->keyword_at(offset_in(request));
    const auto library = outline_->library_name_at(offset_in(request));
    if (!keyword && !library) return nullptr;
    std::string text = keyword ? meaning_of_keyword(keyword->id, language.vocabulary, wording())
                               : wording()(library->second ? "meaning.library_method" : "meaning.library_call");
    for (const auto& code : workspace_.catalog.locale_codes(course_.folders)) {
        const Vocabulary other =
            workspace_.catalog.vocabulary(language.dialect(), workspace_.catalog.locale({code}, course_.folders));
        const std::string word = keyword
                                     ? other.written_keyword(keyword->id)
                                     : (library->second ? other.methods() : other.functions()).written(library->first);
        if (!word.empty()) text += "\n- " + other.locale().name() + ": `" + word + "`";
    }
    return {{"contents", {{"kind", "markdown"}, {"value", text}}}};
}

Json OpenFile::definition(const Json& request) {
    const auto places = outline_->occurrences_at(offset_in(request));
    return places.empty() ? Json() : Json{{"uri", uri_}, {"range", range_of(places.front())}};
}

Json OpenFile::rename(const Json& request) {
    const Vocabulary& vocabulary = reading_.language->vocabulary;
    const std::string name = request.at("newName");
    const auto places = outline_->occurrences_at(offset_in(request));
    const FreshNames names(vocabulary, {});
    if (!reading_.program) throw Failure(reading_.findings.errors.front());
    if (places.empty()) fail_program({}, Message("name.not_own"));
    if (!names.is_allowed(to_nfc(name)) || names.starts_form(to_nfc(name)) ||
        words_of(*reading_.source, vocabulary).contains(to_nfc(name)))
        fail_program({}, Message("name.not_free").with("name", name));
    Json edits = Json::array();
    for (const Span& place : places)
        edits.push_back({{"range", range_of(place)}, {"newText", name}});
    return {{"changes", {{uri_, edits}}}};
}

Json OpenFile::formatting(const Json& /*request*/) {
    // That sign may stand for something in the editor that could not be sent, and would take its place.
    if (!reading_.program || text_.find("\uFFFD") != std::string::npos) return nullptr;
    const SourceFile& source = *reading_.source;
    const std::string formatted = format_source(source, reading_.language->vocabulary, reading_.language->grammar);
    if (formatted == source.text()) return Json::array();
    return Json::array(
        {{{"range", range_of({&source, 0, static_cast<uint32_t>(source.text().size())})}, {"newText", formatted}}});
}

} // namespace koine
