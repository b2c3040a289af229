#include "parser/source/decode.hpp"

#include "parser/source/unicode.hpp"

#include <unicode/ucnv.h>
#include <unicode/unistr.h>

#include <algorithm>
#include <array>
#include <fstream>

namespace koine {
namespace {

constexpr std::string_view byte_order_mark = "\xEF\xBB\xBF";

/// The converter for UTF-16 text, known by its mark or by the zero half of its first two letters.
const char* wide_encoding(std::string_view bytes) {
    if (bytes.starts_with(std::string_view("\xFF\xFE\0\0", 4))) return "UTF-32LE";
    if (bytes.starts_with("\xFF\xFE")) return "UTF-16LE";
    if (bytes.starts_with("\xFE\xFF")) return "UTF-16BE";
    if (bytes.size() < 4) return nullptr;
    const auto letters_at = [&](size_t first) {
        return bytes[first] >= '\t' && bytes[first + 2] >= '\t' && bytes[1 - first] == 0 && bytes[3 - first] == 0;
    };
    if (letters_at(0)) return "UTF-16LE";
    return letters_at(1) ? "UTF-16BE" : nullptr;
}

std::string convert(std::string_view bytes, const char* encoding) {
    std::string text;
    return icu::UnicodeString(bytes.data(), static_cast<int32_t>(bytes.size()), encoding).toUTF8String(text);
}

/// The length of the UTF-8 character that `bytes` begin with, or 0.
size_t valid_length(std::string_view bytes) {
    size_t length = 0;
    next_code_point(bytes, length);
    return is_valid_utf8(bytes.substr(0, length)) ? length : 0;
}

/// Two letters of a code page can be valid UTF-8 by chance, as in "VÝŠKA". They then make no character that is in use.
bool is_telling(std::string_view bytes, size_t at) {
    size_t end = at;
    const char32_t character = next_code_point(bytes, end);
    const auto is_small_letter = [&](size_t place) {
        return place < bytes.size() && bytes[place] >= 'a' && bytes[place] <= 'z';
    };
    if (character < 0x100 || (character >= 0x2000 && character < 0x2C00) || character > 0xFFFF) return true;
    if (character < 0x180 && (is_small_letter(at - 1) || is_small_letter(end))) return true;
    return end < bytes.size() && valid_length(bytes.substr(end)) > 1;
}

/// Whether it is UTF-8 into which a little has been pasted from a code page.
bool is_mostly_utf8(std::string_view bytes) {
    constexpr size_t strays_per_telling = 4;
    size_t telling = 0, strays = 0;
    for (size_t at = 0; at < bytes.size();) {
        const size_t length = valid_length(bytes.substr(at));
        strays += length == 0 ? 1 : 0;
        telling += length > 1 && is_telling(bytes, at) ? 1 : 0;
        at += std::max<size_t>(length, 1);
    }
    return bytes.starts_with(byte_order_mark) || telling * strays_per_telling >= strays;
}

std::string convert_strays(std::string_view bytes, const char* encoding) {
    std::string text;
    for (size_t at = 0; at < bytes.size();) {
        const size_t length = valid_length(bytes.substr(at));
        text += length > 0 ? bytes.substr(at, length) : convert(bytes.substr(at, 1), encoding);
        at += std::max<size_t>(length, 1);
    }
    return text;
}

bool has_one_byte_for_each_character(const char* encoding) {
    UErrorCode status = U_ZERO_ERROR;
    const icu::LocalUConverterPointer converter(ucnv_open(encoding, &status));
    return converter.isValid() && ucnv_getMaxCharSize(converter.getAlias()) == 1;
}

std::string unify_line_ends(std::string text) {
    size_t kept = 0;
    for (size_t at = 0; at < text.size(); ++at) {
        if (text[at] == '\r' && text[at + 1] == '\n') continue;
        text[kept++] = text[at] == '\r' ? '\n' : text[at];
    }
    text.resize(kept);
    return text;
}

} // namespace

std::string read_bytes(const std::filesystem::path& path) {
    std::error_code error;
    const auto status = std::filesystem::status(path, error);
    if (status.type() == std::filesystem::file_type::not_found)
        fail_settings({}, Message("file.missing").with("file", path.string()));
    if (is_directory(status)) fail_settings({}, Message("file.folder").with("file", path.string()));
    std::ifstream stream(path, std::ios::binary);
    if (!stream) fail_settings({}, Message("file.unreadable").with("file", path.string()));
    return read_bytes(stream, path.string());
}

std::string read_bytes(std::istream& stream, const std::string& name) {
    std::string bytes;
    std::array<char, 16384> block{};
    while (stream.read(block.data(), block.size()) || stream.gcount() > 0) {
        bytes.append(block.data(), stream.gcount());
        if (bytes.size() > largest_source)
            fail_limit({}, Message("limit.source_size").with("file", name).with("limit", largest_source >> 20));
    }
    return bytes;
}

bool needs_code_page(std::string_view bytes) {
    return !wide_encoding(bytes) && !is_valid_utf8(bytes);
}

bool looks_binary(std::string_view bytes) {
    const bool has_zero_byte = wide_encoding(bytes) ? decode(bytes, {}).find('\0') != std::string::npos
                                                    : bytes.find('\0') != std::string_view::npos;
    return has_zero_byte || bytes.starts_with("%PDF-");
}

bool is_wide_encoding(std::string_view bytes) {
    return wide_encoding(bytes) != nullptr;
}

bool is_known_encoding(const std::string& name) {
    UErrorCode status = U_ZERO_ERROR;
    return !name.empty() && icu::LocalUConverterPointer(ucnv_open(name.c_str(), &status)).isValid();
}

std::string to_utf8(std::string_view bytes, const std::string& code_page) {
    if (const char* encoding = wide_encoding(bytes)) return convert(bytes, encoding);
    if (is_valid_utf8(bytes)) return std::string(bytes);
    const char* encoding = !is_known_encoding(code_page) ? "UTF-8" : code_page.c_str();
    const bool is_mixed =
        (bytes.starts_with(byte_order_mark) || has_one_byte_for_each_character(encoding)) && is_mostly_utf8(bytes);
    return is_mixed ? convert_strays(bytes, encoding) : convert(bytes, encoding);
}

std::string decode(std::string_view bytes, const std::string& code_page) {
    std::string text = to_utf8(bytes, code_page);
    if (text.starts_with(byte_order_mark)) text.erase(0, byte_order_mark.size());
    return to_nfc(unify_line_ends(std::move(text)));
}

} // namespace koine
