#pragma once

#include <random>

namespace wayfare::test {

/// Gives the same numbers with every standard library.
class Draws
{
public:
    explicit Draws(unsigned seed)
        : m_random(seed)
    {
    }

    unsigned seed() { return static_cast<unsigned>(m_random()); }
    int between(int low, int high)
    {
        return low + static_cast<int>(m_random() % static_cast<unsigned>(high - low + 1));
    }
    bool chance(int percent) { return between(1, 100) <= percent; }

private:
    std::mt19937 m_random;
};

} // namespace wayfare::test
