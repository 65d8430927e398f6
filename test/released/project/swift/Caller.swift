import Foundation
import SDK

struct FakeBooks: BooksAPI {
    func getBookWithResponse(id: Int64, options: RequestOptions) async throws -> APIResponse<Book> {
        APIResponse(Book(id: id, title: "Moss"))
    }
}

struct FakeShop: APIClientProtocol {
    var books: any BooksAPI = FakeBooks()
    var files: any FilesAPI
    var health: any HealthAPI
}

// With no `default`, these stop compiling if an enum gains a case.
func describe(_ error: APIError) -> String {
    switch error {
    case .http(let failure): String(failure.status)
    case .connection, .timeout: "try again"
    case .decoding(let failure), .invalidRequest(let failure): failure.operation
    }
}

func describe(_ payment: Payment) -> String {
    switch payment {
    case .card(let card): String(card.saved ?? false)
    case .cash(let cash): cash.kind
    case .unrecognized: "other"
    }
}

func run() async throws -> [String] {
    let client = APIClient(baseURL: URL(string: "http://localhost:8080"), auth: ["bearer": .bearer("token")], retries: 0)
    let api: any APIClientProtocol = FakeShop(files: client.files, health: client.health)
    var seen: [String] = []
    do {
        seen.append(try await api.books.getBook(id: 1, options: RequestOptions(timeout: 5)).title)
    } catch let error as APIError {
        seen.append(describe(error))
    }
    for try await book in client.books.listBooksPaginated(genre: .nature) { seen.append(book.title) }
    switch try await client.books.addBook(body: BookInput(title: "Moss", price: .number(3))) {
    case .created(let book): seen.append(book.title)
    case .accepted(let words): seen += words
    }
    seen.append(try await api.files.upload(body: UploadBody(file: UploadData(Data("text".utf8)))))
    for try await event in api.files.watchStream() { seen.append(describe(event.data)) }
    return seen
}
