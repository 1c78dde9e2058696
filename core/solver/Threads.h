#pragma once

#include "Deadline.h"

#include <functional>

namespace wayfare {

using ThreadTask = std::function<void(int thread, const Deadline &)>;

/// Runs a task on this thread, numbered 0, and on others, until each ends or is interrupted. All stop when
/// one fails, or with `firstLeads`, when this thread's is done. Rethrows a failure.
void runOnThreads(int count, bool firstLeads, const Deadline &deadline, const ThreadTask &task);

} // namespace wayfare
