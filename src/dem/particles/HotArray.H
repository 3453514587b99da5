// SPDX-License-Identifier: GPL-3.0-or-later
// An array that every particle step reads out of order. A large one asks for
// huge pages, or address translation would take a tenth of the time.

#ifndef dem_HotArray_H
#define dem_HotArray_H

#include <sys/mman.h>

#include <cstdint>
#include <new>
#include <vector>

namespace dem
{

template<class T>
struct HugePageAllocator
{
    using value_type = T;

    HugePageAllocator() = default;

    template<class Other>
    explicit HugePageAllocator(const HugePageAllocator<Other>&)
    {
    }

    T* allocate(const std::size_t count)
    {
        if (!isLarge(count))
        {
            return static_cast<T*>(
                ::operator new(count * sizeof(T), cacheLine));
        }

        // Mapped, so that it costs nothing until it is used or once it is freed
        const std::size_t bytes = wholePages(count);
        auto* const mapped = static_cast<char*>(mmap(
            nullptr, bytes + hugePage, PROT_READ | PROT_WRITE,
            MAP_PRIVATE | MAP_ANONYMOUS, -1, 0));
        if (mapped == MAP_FAILED)
        {
            if (const std::new_handler complain = std::get_new_handler())
            {
                complain();
            }
            throw std::bad_alloc();
        }
        const std::size_t lead =
            -reinterpret_cast<std::uintptr_t>(mapped) % hugePage;
        munmap(mapped, lead);
        munmap(mapped + lead + bytes, hugePage - lead);
#ifdef MADV_HUGEPAGE
        madvise(mapped + lead, bytes, MADV_HUGEPAGE);
#endif
        return reinterpret_cast<T*>(mapped + lead);
    }

    void deallocate(T* const memory, const std::size_t count)
    {
        if (isLarge(count))
        {
            munmap(memory, wholePages(count));
        }
        else
        {
            ::operator delete(memory, cacheLine);
        }
    }

    bool operator==(const HugePageAllocator&) const
    {
        return true;
    }
    bool operator!=(const HugePageAllocator&) const
    {
        return false;
    }

private:
    static constexpr std::size_t hugePage = std::size_t{2} << 20;
    static constexpr std::align_val_t cacheLine{64};

    static bool isLarge(const std::size_t count)
    {
        return count * sizeof(T) >= hugePage / 2;
    }

    static std::size_t wholePages(const std::size_t count)
    {
        return (count * sizeof(T) + hugePage - 1) / hugePage * hugePage;
    }
};

template<class T>
using HotArray = std::vector<T, HugePageAllocator<T>>;

}

#endif
