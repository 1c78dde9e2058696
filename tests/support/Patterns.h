#pragma once

#include <QRegularExpression>

#include <gmock/gmock.h>

// GoogleTest's own patterns have no groups or classes on Windows. In these, a dot is any byte.

namespace wayfare::test {

inline bool hasMatch(const std::string &text, const std::string &pattern)
{
    const QRegularExpression expression(QString::fromLatin1(pattern.c_str()),
                                        QRegularExpression::DotMatchesEverythingOption);
    EXPECT_TRUE(expression.isValid()) << pattern;
    return QString::fromLatin1(text.data(), std::ssize(text)).contains(expression);
}

MATCHER_P(containsPattern, pattern, "")
{
    return hasMatch(arg, pattern);
}

MATCHER_P(matchesPattern, pattern, "")
{
    return hasMatch(arg, "\\A(?:" + std::string(pattern) + ")\\z");
}

} // namespace wayfare::test
