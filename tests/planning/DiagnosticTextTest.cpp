#include "DiagnosticText.h"
#include "TestFiles.h"

#include <gtest/gtest.h>

namespace wayfare::test {
namespace {

TEST(DiagnosticText, HasWordsForEveryKind)
{
    for (int kind = 0; kind <= static_cast<int>(Diagnostic::Kind::NoRequestLeft); ++kind)
        EXPECT_NE(DiagnosticText::describe({static_cast<Diagnostic::Kind>(kind), {1}}), QString()) << kind;
}

TEST(DiagnosticText, TakesNoPartOfAValueForAPlaceholder)
{
    EXPECT_EQ(DiagnosticText::describe({Diagnostic::Kind::SameCity, {"100%2", "B"}}),
              "100%2 and B are the same city.");
}

} // namespace
} // namespace wayfare::test
