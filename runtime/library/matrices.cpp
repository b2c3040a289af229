// Linear algebra on lists of rows. It works on Koine's own numbers, and not with a matrix library, so that integer
// matrices give exact results at any size.
#include "runtime/values/compare.hpp"
#include "runtime/values/number.hpp"
#include "runtime/vm/vm.hpp"

#include <algorithm>

namespace koine {
namespace {

using Row = std::vector<Value>;
using Matrix = std::vector<Row>;

bool is_vector(const Value& value) {
    return value.is_array() && std::ranges::all_of(value.as<List>().items, &Value::is_number);
}

/// A vector reads as one row.
Matrix read_matrix(const Call& call, size_t index, bool numbers_only = true) {
    const auto& rows = call.items(index);
    if (is_vector(call[index])) return rows.empty() ? Matrix() : Matrix{Row(rows.begin(), rows.end())};
    Matrix matrix;
    for (const Value& row : rows) {
        if (!row.is_array() || (numbers_only && !is_vector(row)) ||
            (!matrix.empty() && row.as<List>().items.size() != matrix[0].size()))
            call.reject(index, Message("wanted.matrix"));
        call.heap().require(rows.size() * row.as<List>().items.size(), sizeof(Value));
        matrix.push_back(contents_of(row));
    }
    return matrix;
}

Matrix read_square(const Call& call) {
    Matrix matrix = read_matrix(call, 0);
    if (matrix.empty() || matrix.size() != matrix[0].size()) call.reject(0, Message("wanted.square_matrix"));
    return matrix;
}

Value row_result(const Call& call, Row row) {
    for (Value& item : row)
        item = snapped(item, call.vm.semantics().tolerance);
    return make_list(call.heap(), Type::dynamic_array, row);
}

Value matrix_result(const Call& call, const Matrix& matrix) {
    List& rows = make_list(call.heap(), Type::dynamic_array);
    for (const Row& row : matrix)
        rows.items.push_back(row_result(call, row));
    return rows;
}

Matrix transposed(const Matrix& matrix) {
    Matrix result(matrix.empty() ? 0 : matrix[0].size());
    for (const Row& row : matrix)
        for (size_t column = 0; column < row.size(); ++column)
            result[column].push_back(row[column]);
    return result;
}

Value inner_product(const Call& call, const Row& a, const Row& b) {
    if (a.size() != b.size()) raise(error_kind::operation, Message("run.sizes_differ").with("name", call.name()));
    call.vm.work(a.size() * 10);
    Value sum = Value::of_integer(0);
    for (size_t index = 0; index < a.size(); ++index)
        sum = calculate(call.heap(), Operation::add, sum,
                        calculate(call.heap(), Operation::multiply, a[index], b[index]));
    return sum;
}

Value dot(const Call& call) {
    const Matrix left = read_matrix(call, 0);
    const Matrix columns = is_vector(call[1]) ? read_matrix(call, 1) : transposed(read_matrix(call, 1));
    if (left.empty() || columns.empty()) call.reject(left.empty() ? 0 : 1, Message("wanted.matrix"));
    call.heap().require(left.size() * columns.size(), sizeof(Value));
    Matrix product(left.size());
    for (size_t row = 0; row < left.size(); ++row)
        for (const Row& column : columns)
            product[row].push_back(inner_product(call, left[row], column));
    if (is_vector(call[0]) && is_vector(call[1])) return snapped(product[0][0], call.vm.semantics().tolerance);
    if (is_vector(call[0]) || is_vector(call[1]))
        return row_result(call, is_vector(call[0]) ? product[0] : transposed(product)[0]);
    return matrix_result(call, product);
}

/// Bareiss's elimination, in which every division of integers comes out even.
Value determinant_of(const Call& call, Matrix matrix) {
    Heap& heap = call.heap();
    const auto size_of = [&](const Value& number) {
        return compare_numbers(number, Value::of_integer(0)) < 0 ? negated(heap, number) : number;
    };
    Value previous = Value::of_integer(1);
    bool is_negated = false;
    for (size_t step = 0; step < matrix.size(); ++step) {
        const auto pivot = std::max_element(
            matrix.begin() + static_cast<ptrdiff_t>(step), matrix.end(),
            [&](const Row& a, const Row& b) { return compare_numbers(size_of(a[step]), size_of(b[step])) < 0; });
        if (!is_truthy((*pivot)[step])) return Value::of_integer(0);
        is_negated ^= &*pivot != &matrix[step];
        pivot->swap(matrix[step]);
        const Row& top = matrix[step];
        for (size_t row = step + 1; row < matrix.size(); ++row) {
            call.vm.work(matrix.size() * 10);
            for (size_t column = step + 1; column < matrix.size(); ++column) {
                const Value cross = calculate(heap, Operation::subtract,
                                              calculate(heap, Operation::multiply, matrix[row][column], top[step]),
                                              calculate(heap, Operation::multiply, matrix[row][step], top[column]));
                matrix[row][column] = calculate(heap, Operation::divide, cross, previous);
            }
        }
        previous = top[step];
    }
    return is_negated ? negated(heap, previous) : previous;
}

Matrix adjugate_of(const Call& call, const Matrix& matrix) {
    Matrix result = matrix;
    for (size_t row = 0; row < matrix.size(); ++row) {
        for (size_t column = 0; column < matrix.size(); ++column) {
            Matrix minor = matrix;
            minor.erase(minor.begin() + static_cast<ptrdiff_t>(row));
            for (Row& each : minor)
                each.erase(each.begin() + static_cast<ptrdiff_t>(column));
            const Value cofactor = determinant_of(call, std::move(minor));
            result[column][row] = (row + column) % 2 == 0 ? cofactor : negated(call.heap(), cofactor);
        }
    }
    return result;
}

Value inverse(const Call& call) {
    const Matrix matrix = read_square(call);
    const Value determinant = determinant_of(call, matrix);
    if (!is_truthy(determinant)) raise(error_kind::operation, Message("run.no_inverse"));
    Matrix result = adjugate_of(call, matrix);
    for (Row& row : result)
        for (Value& item : row)
            item = calculate(call.heap(), Operation::divide, item, determinant);
    return matrix_result(call, result);
}

} // namespace

void add_matrices(Library& library) {
    library.function("dot_product", {"MATRIX, MATRIX", {may_be::number | may_be::array, From::anywhere}}, dot);
    library.function("inverse", {"MATRIX", {may_be::array, From::anywhere}}, inverse);
    library.function("transpose", {"MATRIX", {may_be::array, From::anywhere}},
                     [](const Call& call) { return matrix_result(call, transposed(read_matrix(call, 0, false))); });
    library.function("adjugate", {"MATRIX", {may_be::array, From::anywhere}},
                     [](const Call& call) { return matrix_result(call, adjugate_of(call, read_square(call))); });
    library.function("determinant", {"MATRIX", {may_be::number}}, [](const Call& call) {
        return snapped(determinant_of(call, read_square(call)), call.vm.semantics().tolerance);
    });
}

} // namespace koine
