import Foundation

#if canImport(FoundationNetworking)
    import FoundationNetworking
#endif

/// Hands each task's response to its reader as it arrives. Linux has no `bytes(for:)`.
final class TransferDelegate: NSObject, URLSessionDataDelegate, Sendable {
    private let transfers = LockedValue<[Int: SessionTransfer]>([:])
    private let onChallenge: URLSessionTransport.ChallengeHandler?

    init(onChallenge: URLSessionTransport.ChallengeHandler?) {
        self.onChallenge = onChallenge
    }

    func start(_ task: URLSessionTask, keeping transport: URLSessionTransport) -> TransferReader {
        let (events, sink) = AsyncThrowingStream.makeStream(of: SessionTransfer.Event.self)
        let transfer = SessionTransfer(task: task, sink: sink, transport: transport)
        transfers.use { $0[task.taskIdentifier] = transfer }
        task.resume()
        return TransferReader(transfer: transfer, events: events.makeAsyncIterator())
    }

    private func transfer(_ task: URLSessionTask) -> SessionTransfer? {
        transfers.use { $0[task.taskIdentifier] }
    }

    func urlSession(
        _ session: URLSession, dataTask: URLSessionDataTask, didReceive response: URLResponse,
        completionHandler: @escaping @Sendable (URLSession.ResponseDisposition) -> Void
    ) {
        transfer(dataTask)?.receive(response)
        completionHandler(.allow)
    }

    func urlSession(_ session: URLSession, dataTask: URLSessionDataTask, didReceive data: Data) {
        transfer(dataTask)?.receive(dataTask.response)
        transfer(dataTask)?.receive(data)
    }

    func urlSession(
        _ session: URLSession, task: URLSessionTask,
        willPerformHTTPRedirection response: HTTPURLResponse,
        newRequest request: URLRequest, completionHandler: @escaping @Sendable (URLRequest?) -> Void
    ) {
        #if canImport(FoundationNetworking)
            // Here an answer for a task that has been cancelled traps.
            guard task.state == .running else { return }
        #endif
        completionHandler(nil)
    }

    func urlSession(
        _ session: URLSession, task: URLSessionTask,
        didReceive challenge: URLAuthenticationChallenge,
        completionHandler: @escaping @Sendable (URLSession.AuthChallengeDisposition, URLCredential?)
            -> Void
    ) {
        let (disposition, credential) = onChallenge?(challenge) ?? (.performDefaultHandling, nil)
        #if canImport(FoundationNetworking)
            // Here a challenge comes after the whole of a 401, which is the response to hand over.
            if credential == nil {
                transfer(task)?.finish(nil)
                return completionHandler(.cancelAuthenticationChallenge, nil)
            }
        #endif
        completionHandler(disposition, credential)
    }

    func urlSession(
        _ session: URLSession, task: URLSessionTask, didCompleteWithError error: (any Error)?
    ) {
        transfers.use { $0.removeValue(forKey: task.taskIdentifier) }?.finish(error)
    }
}
