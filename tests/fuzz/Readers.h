#pragma once

#include <string_view>

// Each feeds any bytes to one family of readers, and uses what they accept. A refusal is fine; any other
// exception, and whatever the sanitizers find, is a fault.

namespace wayfare::test {

void exerciseFareTable(std::string_view bytes);
void exerciseTripFile(std::string_view bytes);
void exerciseContest(std::string_view bytes);
void exerciseConfirmation(std::string_view bytes);
void exerciseReply(std::string_view bytes);

} // namespace wayfare::test
