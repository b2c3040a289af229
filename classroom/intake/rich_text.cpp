#include "classroom/intake/rich_text.hpp"

#include "parser/source/decode.hpp"
#include "parser/source/unicode.hpp"

#include <charconv>
#include <map>
#include <set>

namespace koine {
namespace {

class RichTextReader {
public:
    explicit RichTextReader(std::string_view bytes) : rest_(bytes) {}

    std::string read() {
        while (!rest_.empty()) {
            const char sign = take(1).front();
            if (sign == '{')
                groups_.push_back(groups_.back());
            else if (sign == '}')
                groups_.resize(std::max<size_t>(groups_.size() - 1, 1));
            else if (sign == '\\')
                control();
            else if (sign != '\n' && sign != '\r')
                add_byte(sign);
        }
        return text_;
    }

private:
    struct Group {
        bool is_unseen = false;
        int stand_ins = 1; ///< How many bytes follow a Unicode character, for readers that do not know it.
    };

    std::string_view take(size_t count) {
        const auto taken = rest_.substr(0, count);
        rest_.remove_prefix(taken.size());
        return taken;
    }

    static int number_in(std::string_view digits, int base = 10) {
        int number = 0;
        std::from_chars(digits.data(), digits.data() + digits.size(), number, base);
        return number;
    }

    void add(std::string_view text) {
        if (!groups_.back().is_unseen) text_ += text;
    }

    void add_byte(char byte) {
        if (to_skip_ > 0)
            --to_skip_;
        else if (!groups_.back().is_unseen)
            add(static_cast<unsigned char>(byte) < 128 ? std::string(1, byte) : to_utf8({&byte, 1}, code_page_));
    }

    void control() {
        const auto word = take(rest_.find_first_not_of("abcdefghijklmnopqrstuvwxyz"));
        if (word.empty()) return symbol(take(1));
        const int number = number_in(take(rest_.find_first_not_of("0123456789", rest_.starts_with('-') ? 1 : 0)));
        if (rest_.starts_with(' ')) take(1);
        static const std::map<std::string_view, std::string_view> signs = {
            {"par", "\n"},   {"line", "\n"},  {"row", "\n"},      {"tab", "\t"},     {"endash", "-"},
            {"lquote", "‘"}, {"rquote", "’"}, {"ldblquote", "“"}, {"rdblquote", "”"}};
        static const std::set<std::string_view> unseen = {"fonttbl", "colortbl", "stylesheet", "info",     "pict",
                                                          "header",  "footer",   "pntext",     "listtext", "deleted"};
        if (signs.contains(word)) add(signs.at(word));
        if (unseen.contains(word)) groups_.back().is_unseen = true;
        if (const auto page = "windows-" + std::to_string(number); word == "ansicpg" && is_known_encoding(page))
            code_page_ = page;
        if (word == "uc") groups_.back().stand_ins = number;
        if (word == "u") add_unit(static_cast<char16_t>(number));
    }

    void symbol(std::string_view sign) {
        if (sign == "'")
            add_byte(static_cast<char>(number_in(take(2), 16)));
        else if (sign == "*")
            groups_.back().is_unseen = true;
        else if (sign == "\n" || sign == "\r")
            add("\n");
        else if (sign == "~")
            add(" ");
        else if (sign == "_")
            add("-");
        else if (sign != "-")
            add(sign);
    }

    /// Of UTF-16.
    void add_unit(char32_t unit) {
        constexpr char32_t high = 0xD800, low = 0xDC00, half = 0x400, beyond = 0x10000;
        to_skip_ = groups_.back().stand_ins;
        if (unit >= high && unit < low) return void(first_half_ = unit - high);
        std::string character;
        append_utf8(character, unit >= low && unit < low + half ? beyond + first_half_ * half + (unit - low) : unit);
        add(character);
    }

    std::string_view rest_;
    std::vector<Group> groups_{Group()};
    std::string text_, code_page_ = "windows-1252";
    int to_skip_ = 0;
    char32_t first_half_ = 0;
};

} // namespace

std::string text_of_rich_text(std::string_view bytes) {
    return RichTextReader(bytes).read();
}

} // namespace koine
