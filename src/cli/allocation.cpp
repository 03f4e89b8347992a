// Reading a test or copying an execution makes thousands of small allocations, and the C library keeps only
// seven freed blocks of each size at hand. These operators keep more, for each thread. Every block comes from
// malloc, so any of them may go back by free, from any thread.
#include <array>
#include <cstdlib>
#include <new>

namespace {

constexpr std::size_t kSizeClasses = 40, kMostKeptOfASize = 512;

/// The C library rounds a size up in the same way, so no memory is lost to it.
constexpr std::size_t classOf(std::size_t size) { return size / 16 + (size % 16 > 8 ? 1 : 0); }
constexpr std::size_t largestIn(std::size_t sizeClass) { return sizeClass * 16 + 8; }

struct FreeBlock {
  FreeBlock* next;
};

struct FreeList {
  FreeBlock* first = nullptr;
  std::size_t room = 0;
};

constinit thread_local std::array<FreeList, kSizeClasses> freeLists{};

/// A thread keeps blocks only while this exists.
struct Keeper {
  Keeper() {
    for (FreeList& list : freeLists) list.room = kMostKeptOfASize;
  }
  Keeper(const Keeper&) = delete;
  Keeper& operator=(const Keeper&) = delete;
  ~Keeper() {
    for (FreeList& list : freeLists) {
      for (FreeBlock* block = list.first; block != nullptr; block = list.first) {
        list.first = block->next;
        std::free(block);
      }
      list.room = 0;
    }
  }
};

void* allocate(std::size_t size) {
  thread_local const Keeper keeper;
  while (true) {
    if (void* block = std::malloc(size)) return block;
    const std::new_handler makeRoom = std::get_new_handler();
    if (makeRoom == nullptr) throw std::bad_alloc();
    makeRoom();
  }
}

} // namespace

void* operator new(std::size_t size) {
  const std::size_t sizeClass = classOf(size);
  if (sizeClass >= kSizeClasses) return allocate(size);
  FreeList& list = freeLists[sizeClass];
  FreeBlock* block = list.first;
  if (block == nullptr) return allocate(largestIn(sizeClass));
  list.first = block->next;
  ++list.room;
  return block;
}

void operator delete(void* block) noexcept { std::free(block); }

void operator delete(void* block, std::size_t size) noexcept {
  const std::size_t sizeClass = classOf(size);
  if (block == nullptr || sizeClass >= kSizeClasses || freeLists[sizeClass].room == 0) {
    std::free(block);
    return;
  }
  FreeList& list = freeLists[sizeClass];
  list.first = new (block) FreeBlock{list.first};
  --list.room;
}
