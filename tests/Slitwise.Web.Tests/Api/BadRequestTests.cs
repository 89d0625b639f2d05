namespace Slitwise.Web.Tests.Api;

/// <summary>A refused request changes nothing, so these share one server.</summary>
public class BadRequestTests(BadRequestTests.SharedServer server) : IClassFixture<BadRequestTests.SharedServer>
{
    [Theory]
    [InlineData("jobs", "{ \"orders\": [", HttpStatusCode.BadRequest, "not valid JSON")]
    [InlineData("jobs", "", HttpStatusCode.BadRequest, "needs a body")]
    [InlineData("solves", "null", HttpStatusCode.BadRequest, "must be a JSON object, not null")]
    [InlineData("check", "null", HttpStatusCode.BadRequest, "must be a JSON object, not null")]
    [InlineData("jobs", "null", HttpStatusCode.UnprocessableEntity, "must be an object")]
    [InlineData("imports", "{}", HttpStatusCode.UnsupportedMediaType, "multipart")]
    [InlineData("jobs", "[]", HttpStatusCode.UnprocessableEntity, "must be an object")]
    [InlineData("jobs", "{ \"orders\": [3] }", HttpStatusCode.UnprocessableEntity, "orders: must be a list of objects")]
    [InlineData("jobs", "{ \"name\": \"\\ud800\" }", HttpStatusCode.UnprocessableEntity, "Unicode")]
    [InlineData("solves", "{ \"timelimt\": 3 }", HttpStatusCode.BadRequest, "timelimt")]
    [InlineData("solves", "{ \"kind\": \"guess\" }", HttpStatusCode.BadRequest, "$.kind")]
    [InlineData("solves", "{}", HttpStatusCode.UnprocessableEntity, "either job or jobId")]
    [InlineData("solves", "{ \"jobId\": \"none\" }", HttpStatusCode.NotFound, "no job")]
    [InlineData("solves", "{ \"method\": \"magic\" }", HttpStatusCode.UnprocessableEntity, "choose from")]
    [InlineData("solves", "{ \"parameters\": { \"k\": 1 } }", HttpStatusCode.UnprocessableEntity, "parameters.k")]
    [InlineData("check", "{ \"job\": {} }", HttpStatusCode.UnprocessableEntity, "job.stock")]
    [InlineData("nowhere", "{}", HttpStatusCode.NotFound, "openapi.json")]
    public async Task A_bad_request_gets_problem_details(string path, string body, HttpStatusCode status, string detail)
    {
        var reply = await server.Api.Post(path, new StringContent(body, null, "application/json"));

        Assert.Contains(detail, reply.Problem(status));
        Assert.Empty((await server.Api.Get("jobs")).AsArray());
    }

    public sealed class SharedServer : ServerTest;
}
