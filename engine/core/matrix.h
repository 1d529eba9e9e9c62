#pragma once

#include <algorithm>
#include <cstddef>
#include <memory>
#include <span>
#include <type_traits>
#include <utility>

namespace undertone {

/// Asks the system to back a large block with large pages, which makes first touching it several times as fast.
void preferLargePages(void* block, std::size_t bytes);

/// Memory that starts on a cache line, or on a large page if it is large. Give it back with `freeBlock`.
void* allocateBlock(std::size_t bytes);
void freeBlock(void* block) noexcept;

/// A row-major table of numbers. `matrix[row]` is a span, so `matrix[row][column]` is an element.
template <class T>
class Matrix {
    static_assert(std::is_trivially_copyable_v<T> && alignof(T) <= 64);

public:
    Matrix() = default;
    Matrix(std::size_t rows, std::size_t columns, T value = T{}) {
        reshape(rows, columns);
        std::fill_n(data(), size(), value);
    }
    /// Leaves the values unset, so that the threads that fill the rows are the first to touch their memory.
    static Matrix forOverwrite(std::size_t rows, std::size_t columns) {
        Matrix matrix;
        matrix.reshape(rows, columns);
        return matrix;
    }

    Matrix(const Matrix& other) {
        reshape(other.rows_, other.columns_);
        std::copy_n(other.data(), size(), data());
    }
    Matrix(Matrix&& other) noexcept { swap(other); }
    Matrix& operator=(Matrix other) noexcept {
        swap(other);
        return *this;
    }
    ~Matrix() = default;

    /// Changes the shape. It allocates only to grow beyond any earlier size, which leaves the values unset.
    /// Otherwise `flat()` keeps its leading values.
    void reshape(std::size_t rows, std::size_t columns) {
        if (rows * columns > capacity_) {
            values_.reset(static_cast<T*>(allocateBlock(rows * columns * sizeof(T))));
            capacity_ = rows * columns;
        }
        rows_ = rows;
        columns_ = columns;
    }

    std::size_t rows() const { return rows_; }
    std::size_t columns() const { return columns_; }
    std::size_t size() const { return rows_ * columns_; }
    bool empty() const { return size() == 0; }
    T* data() { return values_.get(); }
    const T* data() const { return values_.get(); }
    std::span<T> flat() { return {data(), size()}; }
    std::span<const T> flat() const { return {data(), size()}; }
    std::span<T> operator[](std::size_t row) { return {data() + row * columns_, columns_}; }
    std::span<const T> operator[](std::size_t row) const { return {data() + row * columns_, columns_}; }

    bool operator==(const Matrix& other) const {
        return rows_ == other.rows_ && columns_ == other.columns_ && std::equal(data(), data() + size(), other.data());
    }

    void swap(Matrix& other) noexcept {
        std::swap(values_, other.values_);
        std::swap(rows_, other.rows_);
        std::swap(columns_, other.columns_);
        std::swap(capacity_, other.capacity_);
    }

private:
    struct Free {
        void operator()(T* block) const noexcept { freeBlock(block); }
    };

    std::unique_ptr<T, Free> values_;
    std::size_t rows_ = 0;
    std::size_t columns_ = 0;
    std::size_t capacity_ = 0;
};

/// The working form of a gather: one row of finite samples per channel.
using Traces = Matrix<float>;

}  // namespace undertone
