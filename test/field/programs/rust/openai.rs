use openai::models::*;
use openai::{Auth, BoxError, Client, Upload};
use serde_json::json;

#[tokio::main]
async fn main() -> Result<(), BoxError> {
    let (url, key) = steps::arguments();
    let api = Client::builder()
        .base_url(url)
        .auth("ApiKeyAuth", Auth::bearer(key))
        .build()?;

    let weather = FunctionObject::new("get_weather").parameters([
        ("type", json!("object")),
        ("properties", json!({ "city": { "type": "string" } })),
    ]);
    let messages = [ChatCompletionRequestUserMessage::new("Weather in Oslo?")];
    let body = CreateChatCompletionRequest::new(messages, "gpt-4o")
        .tools([ChatCompletionTool::new(weather)]);

    let completion = api.chat().create_chat_completion(body.clone()).await?;
    for each in completion.choices[0].message.tool_calls.iter().flatten() {
        if let ChatCompletionMessageToolCallsItem::Function(call) = each {
            println!("{} {}", call.function.name, call.function.arguments);
        }
    }

    let mut events = api.chat().create_chat_completion(body).stream().await?;
    while let Some(event) = events.try_next().await? {
        if let Some(text) = event.data.choices[0].delta.content.as_option() {
            println!("{text}");
        }
    }

    let upload = CreateFileRequest::new(
        Upload::from_path("notes.txt"),
        CreateFileRequestPurpose::Assistants,
    );
    println!("{}", api.files().create_file(upload).await?.id);

    let mut files = api.files().list_files().limit(1).paginated();
    while let Some(file) = files.try_next().await? {
        println!("{}", file.id);
    }
    Ok(())
}
