#pragma once

#include <algorithm>
#include <optional>
#include <string>
#include <string_view>

namespace wayfare {

/// Takes pieces off the front of UTF-8 text.
class TextScanner
{
public:
    struct Number
    {
        int value = 0;
        int digits = 0;
    };

    static bool isDigit(char byte) { return byte >= '0' && byte <= '9'; }
    static char lowered(char byte)
    {
        return byte >= 'A' && byte <= 'Z' ? static_cast<char>(byte - 'A' + 'a') : byte;
    }
    static bool isLetter(char byte) { return lowered(byte) >= 'a' && lowered(byte) <= 'z'; }

    /// The first byte of an accented, Greek or Cyrillic letter, or of an ideograph.
    static bool startsOtherLetter(char byte)
    {
        const auto code = static_cast<unsigned char>(byte);
        return (code >= 0xC3 && code <= 0xD4) || (code >= 0xE4 && code <= 0xE9);
    }

    explicit TextScanner(std::string_view text)
        : m_rest(text)
    {
    }

    bool atEnd() const { return m_rest.empty(); }
    bool atDigit() const { return !atEnd() && isDigit(m_rest.front()); }
    std::string_view rest() const { return m_rest; }

    /// Takes lower-case text that is not empty, in either case.
    bool take(std::string_view text)
    {
        if (m_rest.size() < text.size() || lowered(m_rest.front()) != text.front() ||
            !std::ranges::equal(m_rest.substr(0, text.size()), text, {}, lowered))
            return false;
        m_rest.remove_prefix(text.size());
        return true;
    }

    /// As take(), unless a letter follows.
    bool takeWord(std::string_view word)
    {
        return (m_rest.size() <= word.size() || !isLetter(m_rest[word.size()])) && take(word);
    }

    void skipSpaces()
    {
        while (
            !atEnd() && !isDigit(m_rest.front()) &&
            (take(" ") || take("\xC2\xA0") || take("\xE2\x80\xAF") || take("\n") || take("\r") || take("\t")))
            continue;
    }

    /// Up to nine digits.
    std::optional<Number> takeNumber()
    {
        Number number;
        for (; atDigit() && number.digits < 9; m_rest.remove_prefix(1))
            number = {number.value * 10 + (m_rest.front() - '0'), number.digits + 1};
        return number.digits > 0 ? std::optional(number) : std::nullopt;
    }

    /// A run of letters, with those of ASCII in lower case.
    std::string takeLetters()
    {
        std::string letters;
        const auto isPartOfLetter = [&] {
            const auto byte = static_cast<unsigned char>(m_rest.front());
            return isLetter(m_rest.front()) || startsOtherLetter(m_rest.front()) ||
                   (byte >= 0x80 && byte < 0xC0);
        };
        for (; !atEnd() && isPartOfLetter(); m_rest.remove_prefix(1))
            letters += lowered(m_rest.front());
        return letters;
    }

private:
    std::string_view m_rest;
};

} // namespace wayfare
